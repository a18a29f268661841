import { api } from './api.js';
import { notify, store } from './store.js';

export default {
  props: ['patientId'],
  data: () => ({
    weight: '',
    insurer: '',
    policy: '',
  }),
  computed: {
    patient() {
      return store.patients.find(({ id }) => id === this.patientId);
    },
  },
  created() {
    this.weight = this.patient.weight;
  },
  methods: {
    async update(changes) {
      await api('PATCH', `/patients/${this.patientId}`, changes);
      Object.assign(this.patient, changes);
    },
    async setFasting(fasting) {
      this.patient.fasting = fasting;
      await this.update({ fasting });
      notify('Feeding plan updated');
    },
    async saveWeight() {
      await this.update({ weight: this.weight });
      notify(`Weight recorded: ${this.weight} kg`);
    },
    async saveInsurance() {
      await api('PUT', `/patients/${this.patientId}/insurance`, { insurer: this.insurer, policy: this.policy });
      notify(`Policy ${this.policy} is on file`);
    },
    async orderBloods() {
      await api('POST', '/lab/orders', { patient: this.patientId, panel: 'blood' });
      notify('Blood panel ordered');
    },
  },
  template: `
    <h1>{{ patient.name }}</h1>
    <v-alert v-if="patient.fasting" type="warning" data-testid="feeding-note">Nil by mouth</v-alert>
    <v-card title="Today" class="mb-4">
      <v-card-text>
        <v-text-field v-model="weight" label="Weight (kg)" @keydown.enter="saveWeight" />
        <v-checkbox
          :model-value="patient.fasting"
          label="Fasting"
          @update:model-value="setFasting"
        />
        <v-btn id="order-bloods" @click="orderBloods">Order blood panel</v-btn>
      </v-card-text>
    </v-card>
    <v-card title="Vaccinations" text="Boosters are up to date." class="mb-4" />
    <v-card title="Insurance">
      <v-card-text>
        <v-text-field v-model="insurer" label="Insurer" />
        <v-text-field v-model="policy" label="Policy number" />
        <v-btn @click="saveInsurance">Save insurance</v-btn>
      </v-card-text>
    </v-card>
  `,
};
