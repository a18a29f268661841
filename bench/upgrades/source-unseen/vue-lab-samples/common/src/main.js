import { createApp } from 'vue';
import App from './App.vue';
import { load } from './store.js';
import './style.css';

load().then(() => createApp(App).mount('#app'));
