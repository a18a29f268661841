import Chart from './Chart.js';
import Pharmacy from './Pharmacy.js';
import { store } from './store.js';
import Ward from './Ward.js';

const App = {
  components: { Chart, Pharmacy, Ward },
  data: () => ({
    store,
    hash: location.hash,
  }),
  computed: {
    route() {
      const [, section = 'ward', id] = this.hash.split('/');
      return { section, id };
    },
  },
  created() {
    addEventListener('hashchange', () => (this.hash = location.hash));
  },
  template: `
    <v-app>
      <v-app-bar color="teal">
        <v-app-bar-title>Brookside Vets</v-app-bar-title>
        <v-btn href="#/ward">Ward</v-btn>
        <v-btn href="#/pharmacy">Pharmacy</v-btn>
      </v-app-bar>
      <v-main>
        <v-container>
          <Pharmacy v-if="route.section === 'pharmacy'" />
          <Chart v-else-if="route.section === 'patients'" :patient-id="route.id" />
          <Ward v-else />
        </v-container>
      </v-main>
      <v-snackbar v-model="store.noticeShown">{{ store.notice }}</v-snackbar>
    </v-app>
  `,
};

Vue.createApp(App).use(Vuetify.createVuetify()).mount('#app');
