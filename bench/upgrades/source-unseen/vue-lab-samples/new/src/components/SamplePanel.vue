<script setup>
import { ref } from 'vue';
import { api, notify } from '../store.js';

const props = defineProps({ sample: Object });
defineEmits(['close']);
const draft = ref('');
const notes = ref([]);

async function addNote() {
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
  <aside role="dialog" aria-labelledby="panel-title">
    <button aria-label="Back to worklist" @click="$emit('close')">×</button>
    <h2 id="panel-title">{{ sample.id }}</h2>
    <p>{{ sample.assay }} for {{ sample.client }}, due {{ sample.due }}</p>
    <h3>Bench comments</h3>
    <ul data-testid="notes">
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
    <textarea v-model="draft" placeholder="What did you observe?"></textarea>
    <button data-testid="post-comment" :disabled="!draft" @click="addNote">Post</button>
    <div class="row">
      <button data-testid="email-client" @click="queue('email', 'Update sent')">
        Notify customer
      </button>
      <button data-testid="print-custody" @click="queue('custody', 'Custody form printed')">
        Print custody form
      </button>
    </div>
  </aside>
</template>
