<script setup>
import { useId } from 'vue';

defineProps({ label: String, name: String, type: { type: String, default: 'text' } });
const value = defineModel();
const id = useId();
</script>

<template>
  <div class="text-field">
    <label :for="id">{{ label }}</label>
    <input :id="id" v-model="value" :name="name" :type="type" />
  </div>
</template>
