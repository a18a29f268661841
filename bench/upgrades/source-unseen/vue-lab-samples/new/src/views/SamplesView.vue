<script setup>
import { computed, ref } from 'vue';
import SamplePanel from '../components/SamplePanel.vue';
import SampleRow from '../components/SampleRow.vue';
import SampleToolbar from '../components/SampleToolbar.vue';
import { COLUMNS, QUICK_FILTERS } from '../constants.js';
import { api, notify, store } from '../store.js';

const query = ref('');
const matrix = ref('');
const assay = ref('');
const quick = ref(QUICK_FILTERS[0]);
const sortKey = ref('id');
const opened = ref(null);

const rows = computed(() =>
  store.samples
    .filter(quick.value.test)
    .filter((s) => !matrix.value || s.matrix === matrix.value)
    .filter((s) => `${s.id} ${s.client}`.toLowerCase().includes(query.value.toLowerCase()))
    .filter((s) => s.assay.toLowerCase().includes(assay.value.toLowerCase()))
    .sort((a, b) => a[sortKey.value].localeCompare(b[sortKey.value])),
);

function reset() {
  query.value = '';
  matrix.value = '';
  assay.value = '';
  quick.value = QUICK_FILTERS[0];
}

async function exportAs(type) {
  await api('jobs', 'POST', { type, ids: rows.value.map((s) => s.id) });
  notify(
    type === 'csv'
      ? `Export of ${rows.value.length} samples queued`
      : 'Bench sheet sent to the printer',
  );
}

async function start(sample) {
  await api('samples', 'PATCH', { id: sample.id, status: 'testing' });
  sample.status = 'testing';
}
</script>

<template>
  <div class="row">
    <h1>Worklist</h1>
    <button data-testid="export-pdf" @click="exportAs('pdf')">Bench sheet (PDF)</button>
    <button data-testid="export-csv" @click="exportAs('csv')">Download spreadsheet</button>
  </div>
  <SampleToolbar
    v-model:query="query"
    v-model:matrix="matrix"
    v-model:assay="assay"
    @reset="reset"
  />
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
  <table aria-label="Worklist">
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
      <SampleRow
        v-for="sample in rows"
        :key="sample.id"
        :sample="sample"
        @open="opened = sample"
        @start="start(sample)"
      />
    </tbody>
  </table>
  <p v-if="!rows.length" class="empty">Nothing here. Try a broader search.</p>
  <p data-testid="result-count">{{ rows.length }} of {{ store.samples.length }} samples</p>
  <SamplePanel v-if="opened" :key="opened.id" :sample="opened" @close="opened = null" />
</template>
