<script setup>
import { computed, ref } from 'vue';
import SampleDrawer from '../components/SampleDrawer.vue';
import { COLUMNS, MATRICES, QUICK_FILTERS, STATUS_LABELS } from '../constants.js';
import { api, notify, store } from '../store.js';

const query = ref('');
const matrix = ref('');
const quick = ref(QUICK_FILTERS[0]);
const sortKey = ref('id');
const opened = ref(null);

const rows = computed(() =>
  store.samples
    .filter(quick.value.test)
    .filter((s) => !matrix.value || s.matrix === matrix.value)
    .filter((s) => `${s.id} ${s.client}`.toLowerCase().includes(query.value.toLowerCase()))
    .sort((a, b) => a[sortKey.value].localeCompare(b[sortKey.value])),
);

function reset() {
  query.value = '';
  matrix.value = '';
  quick.value = QUICK_FILTERS[0];
}

async function exportCsv() {
  await api('jobs', 'POST', { type: 'csv', ids: rows.value.map((s) => s.id) });
  notify(`Export of ${rows.value.length} samples queued`);
}

async function start(sample) {
  await api('samples', 'PATCH', { id: sample.id, status: 'testing' });
  sample.status = 'testing';
}
</script>

<template>
  <h1>Samples</h1>
  <div class="row toolbar">
    <input id="sample-search" v-model="query" type="search" placeholder="Search by ID or client" />
    <select v-model="matrix" data-testid="matrix-filter" aria-label="Matrix">
      <option value="">Any matrix</option>
      <option v-for="name in MATRICES" :key="name">{{ name }}</option>
    </select>
    <button class="link" @click="reset">Clear filters</button>
    <button data-testid="export-csv" @click="exportCsv">Export CSV</button>
  </div>
  <div class="row" role="tablist">
    <button
      v-for="filter in QUICK_FILTERS"
      :key="filter.key"
      role="tab"
      :aria-selected="filter.key === quick.key"
      @click="quick = filter"
    >
      {{ filter.label }}
    </button>
  </div>
  <table class="sample-table">
    <thead>
      <tr>
        <th v-for="column in COLUMNS" :key="column.key" scope="col">
          <button @click="sortKey = column.key">{{ column.label }}</button>
        </th>
        <th scope="col">Status</th>
        <th scope="col">Actions</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="sample in rows" :key="sample.id" :data-testid="`row-${sample.id}`">
        <td v-for="column in COLUMNS" :key="column.key">{{ sample[column.key] }}</td>
        <td>
          <span class="badge" :class="`badge-${sample.status}`">{{
            STATUS_LABELS[sample.status]
          }}</span>
        </td>
        <td>
          <button :id="`details-${sample.id}`" @click="opened = sample">Details</button>
          <button v-if="sample.status === 'received'" @click="start(sample)">Start</button>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="!rows.length" class="empty">No samples match your filters.</p>
  <p data-testid="result-count">{{ rows.length }} of {{ store.samples.length }} samples</p>
  <SampleDrawer v-if="opened" :key="opened.id" :sample="opened" @close="opened = null" />
</template>
