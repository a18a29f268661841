import { createApp } from 'vue';
import { createI18n } from 'vue-i18n';
import App from './App.vue';
import de from './locales/de.json';
import './style.css';

createApp(App)
  .use(createI18n({ legacy: false, locale: 'de', messages: { de } }))
  .mount('#app');
