<script setup>
import { ref } from 'vue';
import { api, notify } from '../store.js';

const props = defineProps({ sample: Object });
defineEmits(['close']);
const draft = ref('');
const notes = ref([]);

async function addNote() {
  if (!draft.value) return;
  await api('samples', 'PATCH', { id: props.sample.id, note: draft.value });
  notes.value.push(draft.value);
  draft.value = '';
}

async function queue(type, message) {
  await api('jobs', 'POST', { type, id: props.sample.id });
  notify(`${message} for ${props.sample.id}`);
}
</script>

<template>
  <aside role="dialog" aria-labelledby="drawer-title" class="drawer">
    <button aria-label="Close" class="drawer-close" @click="$emit('close')">×</button>
    <h2 id="drawer-title">{{ sample.id }}</h2>
    <p>{{ sample.assay }} for {{ sample.client }}, due {{ sample.due }}</p>
    <h3>Notes</h3>
    <ul data-testid="notes">
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
    <textarea v-model="draft" placeholder="Write a note"></textarea>
    <button data-testid="add-note" @click="addNote">Add note</button>
    <div class="row">
      <button data-testid="email-client" @click="queue('email', 'Update sent')">
        Email client
      </button>
      <button data-testid="print-label" @click="queue('label', 'Label printed')">
        Print label
      </button>
    </div>
  </aside>
</template>
