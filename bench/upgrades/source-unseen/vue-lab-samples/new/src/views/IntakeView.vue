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
  receiver: '',
  purchaseOrder: '',
  rush: false,
  retain: false,
});
const error = ref('');
const saved = ref(null);
const price = computed(() => ASSAY_PRICES[form.assay] * (form.rush ? 1 + RUSH_RATE : 1));

async function submit() {
  error.value = form.client ? '' : 'A customer is required';
  if (error.value) return;
  const { id } = await api('accessions', 'POST', form);
  saved.value = { ...form, id, status: 'received', due: form.rush ? '2026-03-05' : '2026-03-16' };
  store.samples.push(saved.value);
  notify(`${id} added to the queue`);
}
</script>

<template>
  <h1>Accessioning</h1>
  <form id="intake-form" @submit.prevent="submit">
    <FormField v-model="form.client" name="client" label="Customer" :error="error" />
    <FormField
      v-model="form.purchaseOrder"
      name="po"
      label="Purchase order"
      hint="Shown on the invoice"
    />
    <FormField v-model="form.matrix" name="matrix" label="Sample type" :options="MATRICES" />
    <FormField
      v-model="form.assay"
      name="test"
      label="Requested test"
      :options="Object.keys(ASSAY_PRICES)"
    />
    <FormField
      v-model="form.site"
      name="site"
      label="Where was it taken?"
      placeholder="e.g. Well 4"
    />
    <FormField v-model="form.receiver" name="receiver" label="Received by" placeholder="Initials" />
    <fieldset>
      <legend>Handling</legend>
      <label><input id="retain" v-model="form.retain" type="checkbox" /> Keep the remainder</label>
      <label><input id="expedite" v-model="form.rush" type="checkbox" /> Next-day turnaround</label>
    </fieldset>
    <p class="quote">
      Estimate: <strong>${{ price.toFixed(2) }}</strong>
    </p>
    <button type="submit">Register</button>
  </form>
  <p v-if="saved" data-testid="receipt">
    {{ saved.id }}: {{ saved.assay }} for {{ saved.client }}, {{ saved.site }}, due {{ saved.due }}
  </p>
</template>
