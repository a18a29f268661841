<script setup>
import { euro, store } from '../store';

defineProps({ course: Object });
defineEmits(['enroll']);
</script>

<template>
  <article :class="$style.card" :data-course="course.id">
    <small>{{ $t(`formats.${course.format}`) }}</small>
    <h2 :class="$style.title">{{ course.title }}</h2>
    <p>{{ course.date }} · {{ course.tutor }}</p>
    <div :class="$style.facts">
      <span>{{ course.seats ? $t('course.seats', { n: course.seats }) : $t('course.full') }}</span>
      <b>{{ euro(course.price) }}</b>
    </div>
    <button v-if="course.seats" @click="$emit('enroll')">{{ $t('course.enroll') }}</button>
    <button v-else @click="store.notice = $t('course.inhouseSent')">
      {{ $t('course.inhouse') }}
    </button>
  </article>
</template>

<style module>
.card {
  padding: 1rem;
  border: 1px solid #d5dbe1;
}
.title {
  margin: 0.25rem 0;
}
.facts {
  display: flex;
  justify-content: space-between;
}
</style>
