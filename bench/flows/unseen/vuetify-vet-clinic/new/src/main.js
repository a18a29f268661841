import Chart from './Chart.js';
import Pharmacy from './Pharmacy.js';
import { store } from './store.js';
import Ward from './Ward.js';

const App = {
  components: { Chart, Pharmacy, Ward },
  data: () => ({
    store,
    hash: location.hash,
    drawer: false,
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
        <v-app-bar-nav-icon aria-label="Navigation" @click.stop="drawer = !drawer" />
        <v-app-bar-title>Brookside Vets</v-app-bar-title>
      </v-app-bar>
      <v-navigation-drawer v-model="drawer" temporary>
        <v-list nav @click="drawer = false">
          <v-list-item href="#/ward" prepend-icon="mdi-paw" title="Ward" />
          <v-list-item href="#/pharmacy" prepend-icon="mdi-pill" title="Pharmacy" />
        </v-list>
      </v-navigation-drawer>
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
