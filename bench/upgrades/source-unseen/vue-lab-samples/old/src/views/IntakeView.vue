<script setup>
import { computed, reactive, ref } from 'vue';
import FormField from '../components/FormField.vue';
import { ASSAY_PRICES, MATRICES, RUSH_RATE } from '../constants.js';
import { api, notify, store } from '../store.js';

const form = reactive({
  client: '',
  matrix: 'Water',
  assay: 'Nitrate',
  site: '',
  collector: '',
  rush: false,
});
const error = ref('');
const saved = ref(null);
const price = computed(() => ASSAY_PRICES[form.assay] * (form.rush ? 1 + RUSH_RATE : 1));

async function submit() {
  error.value = form.client ? '' : 'Client is required';
  if (error.value) return;
  const { id } = await api('accessions', 'POST', form);
  saved.value = { ...form, id, status: 'received', due: form.rush ? '2026-03-05' : '2026-03-16' };
  store.samples.push(saved.value);
  notify(`${id} added to the queue`);
}
</script>

<template>
  <h1>Log a sample</h1>
  <form id="intake-form" @submit.prevent="submit">
    <FormField v-model="form.client" name="client" label="Client" :error="error" />
    <FormField v-model="form.matrix" name="matrix" label="Matrix" :options="MATRICES" />
    <FormField
      v-model="form.assay"
      name="assay"
      label="Assay"
      :options="Object.keys(ASSAY_PRICES)"
    />
    <FormField v-model="form.site" name="site" label="Sampling site" placeholder="e.g. Well 4" />
    <FormField
      v-model="form.collector"
      name="collector"
      label="Collected by"
      placeholder="Initials"
    />
    <label><input id="rush" v-model="form.rush" type="checkbox" /> Rush order</label>
    <p class="quote">
      Estimate: <strong>${{ price.toFixed(2) }}</strong>
    </p>
    <button type="submit">Save sample</button>
  </form>
  <p v-if="saved" data-testid="receipt">
    {{ saved.id }}: {{ saved.assay }} for {{ saved.client }}, {{ saved.site }}, due {{ saved.due }}
  </p>
</template>
