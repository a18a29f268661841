<script setup>
import { reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { book, store } from '../store';

const props = defineProps({ seminar: Object });
const emit = defineEmits(['close']);
const { t } = useI18n();

const FIELDS = ['name', 'email', 'company', 'voucher'];
const form = reactive({ terms: false });
const error = ref('');

function submit() {
  if (!form.terms) {
    error.value = t('booking.errors.terms');
    return;
  }
  book(props.seminar, { ...form });
  store.notice = t('booking.done');
  emit('close');
}
</script>

<template>
  <div role="dialog" aria-labelledby="anmeldung-titel">
    <h2 id="anmeldung-titel">{{ t('booking.title', { title: seminar.title }) }}</h2>
    <form @submit.prevent="submit">
      <div v-for="field in FIELDS" :key="field" class="feld">
        <label :for="`anmeldung-${field}`">{{ t(`booking.fields.${field}`) }}</label>
        <input :id="`anmeldung-${field}`" v-model="form[field]" />
      </div>
      <label>
        <input v-model="form.terms" type="checkbox" />
        {{ t('booking.terms') }}
      </label>
      <p v-if="error" class="fehler">{{ error }}</p>
      <button type="button" @click="emit('close')">{{ t('common.cancel') }}</button>
      <button type="submit">{{ t('booking.submit') }}</button>
    </form>
  </div>
</template>
