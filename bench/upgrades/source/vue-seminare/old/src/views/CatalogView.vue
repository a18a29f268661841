<script setup>
import { computed, ref } from 'vue';
import BookingDialog from '../components/BookingDialog.vue';
import { euro, store } from '../store';

const query = ref('');
const format = ref('all');
const onlyFree = ref(false);
const selected = ref(null);

const hits = computed(() =>
  store.seminars
    .filter((s) => s.title.toLowerCase().includes(query.value.toLowerCase()))
    .filter((s) => format.value === 'all' || s.format === format.value)
    .filter((s) => !onlyFree.value || s.seats > 0),
);
</script>

<template>
  <h1>{{ $t('catalog.title') }}</h1>
  <div class="filter">
    <input v-model="query" type="search" :placeholder="$t('catalog.search')" />
    <div role="tablist">
      <button
        v-for="name in ['all', 'onsite', 'online']"
        :key="name"
        role="tab"
        :aria-selected="format === name"
        @click="format = name"
      >
        {{ $t(`formats.${name}`) }}
      </button>
    </div>
    <label>
      <input v-model="onlyFree" type="checkbox" />
      {{ $t('catalog.onlyFree') }}
    </label>
  </div>
  <p id="trefferzahl">{{ $t('catalog.hits', hits.length) }}</p>
  <ul class="seminarliste">
    <li v-for="seminar in hits" :id="`seminar-${seminar.id}`" :key="seminar.id" class="seminar">
      <h2 class="seminar__titel">{{ seminar.title }}</h2>
      <p>{{ seminar.date }} · {{ seminar.tutor }} · {{ $t(`formats.${seminar.format}`) }}</p>
      <p class="seminar__preis">{{ euro(seminar.price) }}</p>
      <template v-if="seminar.seats">
        <p class="seminar__plaetze">{{ $t('catalog.seats', { n: seminar.seats }) }}</p>
        <button @click="selected = seminar">{{ $t('catalog.book') }}</button>
      </template>
      <template v-else>
        <p class="seminar__plaetze">{{ $t('catalog.full') }}</p>
        <button @click="store.notice = $t('catalog.waitlisted')">
          {{ $t('catalog.waitlist') }}
        </button>
      </template>
    </li>
  </ul>
  <BookingDialog v-if="selected" :seminar="selected" @close="selected = null" />
</template>
