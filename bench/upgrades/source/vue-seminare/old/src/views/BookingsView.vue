<script setup>
import { computed, ref } from 'vue';
import { euro, store } from '../store';

const pending = ref(null);
const sum = computed(() =>
  store.bookings.filter((b) => b.state !== 'cancelled').reduce((total, b) => total + b.price, 0),
);

function cancel() {
  pending.value.state = 'cancelled';
  pending.value = null;
}
</script>

<template>
  <h1>{{ $t('bookings.title') }}</h1>
  <table id="buchungen">
    <thead>
      <tr>
        <th v-for="column in ['seminar', 'date', 'price', 'state']" :key="column">
          {{ $t(`bookings.columns.${column}`) }}
        </th>
        <td></td>
      </tr>
    </thead>
    <tbody>
      <tr v-for="booking in store.bookings" :key="booking.nr">
        <td>{{ booking.title }}</td>
        <td>{{ booking.date }}</td>
        <td>{{ euro(booking.price) }}</td>
        <td>{{ $t(`bookings.states.${booking.state}`) }}</td>
        <td>
          <button @click="store.notice = $t('bookings.sent.invoice')">
            {{ $t('bookings.actions.invoice') }}
          </button>
          <button
            v-if="booking.state === 'attended'"
            @click="store.notice = $t('bookings.sent.certificate')"
          >
            {{ $t('bookings.actions.certificate') }}
          </button>
          <button v-if="booking.state === 'booked'" @click="pending = booking">
            {{ $t('bookings.actions.cancel') }}
          </button>
        </td>
      </tr>
    </tbody>
  </table>
  <p>{{ $t('bookings.sum', { amount: euro(sum) }) }}</p>
  <div v-if="pending" role="alertdialog" :aria-label="pending.title">
    <p>{{ $t('bookings.confirm.question') }}</p>
    <button @click="pending = null">{{ $t('common.cancel') }}</button>
    <button @click="cancel">{{ $t('bookings.confirm.yes') }}</button>
  </div>
</template>
