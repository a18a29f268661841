<script setup>
import { COLUMNS, STATUS_LABELS } from '../constants.js';

defineProps({ sample: { type: Object, required: true } });
defineEmits(['open', 'start']);
</script>

<template>
  <tr :data-testid="`sample-${sample.id}`">
    <td v-for="column in COLUMNS" :key="column.key">{{ sample[column.key] }}</td>
    <td>
      <span :class="[$style.pill, $style[sample.status]]">{{ STATUS_LABELS[sample.status] }}</span>
    </td>
    <td>
      <div class="row">
        <button v-if="sample.status === 'received'" @click="$emit('start')">Begin analysis</button>
        <button :id="`open-${sample.id}`" @click="$emit('open')">View</button>
      </div>
    </td>
  </tr>
</template>

<style module>
.pill {
  padding: 2px 8px;
  border-radius: 9px;
  background: #e6e9ec;
}
.testing {
  background: #dbe9fb;
}
.hold {
  background: #fdf0cf;
}
</style>
