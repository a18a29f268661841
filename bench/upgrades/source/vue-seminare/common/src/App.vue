<script setup>
import { ref } from 'vue';
import { store } from './store';
import BookingsView from './views/BookingsView.vue';
import CatalogView from './views/CatalogView.vue';
import ProfileView from './views/ProfileView.vue';

const views = { catalog: CatalogView, bookings: BookingsView, profile: ProfileView };
const current = ref(location.hash.slice(1) || 'catalog');

addEventListener('hashchange', () => {
  current.value = location.hash.slice(1);
  store.notice = '';
});
</script>

<template>
  <header>
    <strong>{{ $t('app.name') }}</strong>
    <nav>
      <a
        v-for="(_, name) in views"
        :key="name"
        :href="`#${name}`"
        :class="{ active: name === current }"
      >
        {{ $t(`nav.${name}`) }}
      </a>
    </nav>
  </header>
  <p v-if="store.notice" class="hinweis" role="status">{{ store.notice }}</p>
  <main><component :is="views[current]" /></main>
  <footer>{{ $t('app.footer') }}</footer>
</template>
