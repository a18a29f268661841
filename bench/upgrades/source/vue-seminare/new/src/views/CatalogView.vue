<script setup>
import { computed, ref } from 'vue';
import BookingDialog from '../components/BookingDialog.vue';
import CourseCard from '../components/CourseCard.vue';
import { store } from '../store';

const query = ref('');
const format = ref('all');
const onlyFree = ref(false);
const order = ref('date');
const selected = ref(null);

const hits = computed(() =>
  store.seminars
    .filter((s) => s.title.toLowerCase().includes(query.value.toLowerCase()))
    .filter((s) => format.value === 'all' || s.format === format.value)
    .filter((s) => !onlyFree.value || s.seats > 0)
    .sort((a, b) => (order.value === 'price' ? a.price - b.price : 0)),
);
</script>

<template>
  <h1>{{ $t('catalog.title') }}</h1>
  <div class="toolbar">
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
    <select v-model="order" :aria-label="$t('catalog.sort.label')">
      <option v-for="key in ['date', 'price']" :key="key" :value="key">
        {{ $t(`catalog.sort.${key}`) }}
      </option>
    </select>
    <span class="toolbar-count" aria-live="polite">{{ $t('catalog.hits', hits.length) }}</span>
  </div>
  <div class="course-grid">
    <CourseCard
      v-for="seminar in hits"
      :key="seminar.id"
      :course="seminar"
      @enroll="selected = seminar"
    />
  </div>
  <BookingDialog v-if="selected" :seminar="selected" @close="selected = null" />
</template>
