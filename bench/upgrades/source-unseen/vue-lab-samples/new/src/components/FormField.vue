<script setup>
defineProps({
  name: String,
  label: String,
  placeholder: String,
  options: Array,
  error: String,
  hint: String,
});
const value = defineModel();
</script>

<template>
  <div class="field">
    <label :for="`field-${name}`">{{ label }}</label>
    <select v-if="options" :id="`field-${name}`" v-model="value">
      <option v-for="option in options" :key="option">{{ option }}</option>
    </select>
    <input v-else :id="`field-${name}`" v-model="value" :placeholder="placeholder" />
    <small v-if="error" role="alert" :class="$style.error">{{ error }}</small>
    <small v-else-if="hint">{{ hint }}</small>
  </div>
</template>

<style module>
.error {
  color: #b3261e;
}
</style>
