<script setup>
import { reactive } from 'vue';
import { api, notify, store } from '../store.js';

const readings = reactive({});

async function record(freezer) {
  const value = Number(readings[freezer.id]);
  if (Number.isNaN(value)) return notify('Reading not accepted', 'error');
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
  <h1>Freezers</h1>
  <section
    v-for="freezer in store.freezers"
    :id="`freezer-${freezer.id}`"
    :key="freezer.id"
    class="freezer"
  >
    <h2>{{ freezer.name }}</h2>
    <p class="capacity">{{ freezer.used }} / {{ freezer.slots }} slots</p>
    <p>Set to {{ freezer.setpoint }} °C, last read {{ freezer.last }} °C</p>
    <div class="row">
      <input
        v-model="readings[freezer.id]"
        :data-testid="`temp-${freezer.id}`"
        aria-label="Temperature"
      />
      <button @click="record(freezer)">Record</button>
      <button @click="defrost(freezer)">Schedule defrost</button>
    </div>
  </section>
</template>
