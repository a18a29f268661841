<script setup>
import { computed, ref } from 'vue';
import { NAV_ITEMS } from './constants.js';
import { store } from './store.js';
import IntakeView from './views/IntakeView.vue';
import SamplesView from './views/SamplesView.vue';
import StorageView from './views/StorageView.vue';

const routes = {
  '/samples': SamplesView,
  '/intake': IntakeView,
  '/storage': StorageView,
};
const path = ref(location.hash.slice(1) || '/samples');
addEventListener('hashchange', () => (path.value = location.hash.slice(1)));
const waiting = computed(() => store.samples.filter((s) => s.status === 'received').length);
const view = computed(() => routes[path.value] ?? SamplesView);
</script>

<template>
  <header class="topbar">
    <strong>Tarnwell LIMS</strong>
    <nav aria-label="Main">
      <a
        v-for="item in NAV_ITEMS"
        :key="item.path"
        :href="`#${item.path}`"
        :aria-current="item.path === path ? 'page' : null"
        >{{ item.label }}</a
      >
    </nav>
    <span class="shift">Day shift, bench 2</span>
    <span data-testid="waiting-count">{{ waiting }} to start</span>
  </header>
  <main>
    <component :is="view" />
  </main>
  <div v-if="store.toast" role="status" class="toast" :class="store.toast.tone">
    {{ store.toast.text }}
  </div>
</template>
