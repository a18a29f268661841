<script setup>
import { MATRICES } from '../constants.js';

const query = defineModel('query');
const matrix = defineModel('matrix');
const assay = defineModel('assay');
defineEmits(['reset']);
</script>

<template>
  <div class="row" role="search">
    <select v-model="matrix" data-testid="filter-sample-type" aria-label="Sample type">
      <option value="">All types</option>
      <option v-for="name in MATRICES" :key="name">{{ name }}</option>
    </select>
    <input
      id="worklist-query"
      v-model.trim="query"
      type="search"
      placeholder="Accession number, customer…"
    />
    <input id="worklist-assay" v-model.trim="assay" type="search" placeholder="Search by test" />
    <button class="link" @click="$emit('reset')">Start over</button>
  </div>
</template>
