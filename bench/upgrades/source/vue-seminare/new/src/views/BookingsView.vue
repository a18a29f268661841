<script setup>
import { computed, ref } from 'vue';
import { euro, store } from '../store';

const pending = ref(null);
const sum = computed(() =>
  store.bookings.filter((b) => b.state === 'booked').reduce((total, b) => total + b.price, 0),
);

function cancel() {
  pending.value.state = 'cancelled';
  pending.value = null;
}
</script>

<template>
  <h1>{{ $t('bookings.title') }}</h1>
  <table class="plan">
    <thead>
      <tr>
        <th v-for="column in ['date', 'seminar', 'state', 'price']" :key="column">
          {{ $t(`bookings.columns.${column}`) }}
        </th>
        <td></td>
      </tr>
    </thead>
    <tbody>
      <tr v-for="booking in store.bookings" :key="booking.nr">
        <td>{{ booking.date }}</td>
        <th scope="row">{{ booking.title }}</th>
        <td>
          <span :class="['state', `state--${booking.state}`]">{{
            $t(`bookings.states.${booking.state}`)
          }}</span>
        </td>
        <td>{{ euro(booking.price) }}</td>
        <td>
          <button @click="store.notice = $t('bookings.sent.invoice')">
            {{ $t('bookings.actions.invoice') }}
          </button>
          <button
            v-if="booking.state === 'attended' && booking.certified"
            @click="store.notice = $t('bookings.sent.certificate')"
          >
            {{ $t('bookings.actions.certificate') }}
          </button>
          <button v-if="booking.state === 'booked'" @click="pending = booking">
            {{ $t('bookings.actions.withdraw') }}
          </button>
        </td>
      </tr>
    </tbody>
  </table>
  <p>{{ $t('bookings.sum', { amount: euro(sum) }) }}</p>
  <div v-if="pending" role="alertdialog" :aria-label="pending.title">
    <p>{{ $t('bookings.confirm.question') }}</p>
    <button @click="pending = null">{{ $t('bookings.confirm.no') }}</button>
    <button @click="cancel">{{ $t('bookings.confirm.yes') }}</button>
  </div>
</template>
