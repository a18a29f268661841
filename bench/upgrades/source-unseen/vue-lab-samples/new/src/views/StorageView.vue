<script setup>
import { reactive } from 'vue';
import { MAX_DRIFT } from '../constants.js';
import { api, notify, store } from '../store.js';

const readings = reactive({});

async function record(freezer) {
  const value = Number(readings[freezer.id]);
  const drift = Math.abs(value) - freezer.setpoint;
  if (Number.isNaN(value) || drift > MAX_DRIFT) return notify('Reading not accepted', 'error');
  await api('freezers', 'PATCH', { id: freezer.id, last: value });
  freezer.last = value;
  notify('Reading recorded');
}

async function defrost(freezer) {
  await api('jobs', 'POST', { type: 'defrost', id: freezer.id });
  notify(`Defrost booked for ${freezer.name}`);
}
</script>

<template>
  <h1>Cold storage</h1>
  <section
    v-for="freezer in store.freezers"
    :id="`freezer-${freezer.id}`"
    :key="freezer.id"
    :class="$style.unit"
  >
    <h2>{{ freezer.name }}</h2>
    <div class="row">
      <meter :value="freezer.used" :max="freezer.slots"></meter>
      <span :class="$style.usage">{{ freezer.used }} / {{ freezer.slots }} slots</span>
    </div>
    <p>Set to {{ freezer.setpoint }} °C, last read {{ freezer.last }} °C</p>
    <div class="row">
      <input
        v-model="readings[freezer.id]"
        :data-testid="`reading-${freezer.id}`"
        aria-label="Probe reading"
      />
      <button @click="record(freezer)">Record</button>
      <button v-if="freezer.setpoint > -40" @click="defrost(freezer)">Schedule defrost</button>
    </div>
  </section>
</template>

<style module>
.unit {
  border-top: 1px solid #d5d9dd;
}
.usage {
  color: #55606a;
}
</style>
