import { api } from './api.js';
import { notify, store } from './store.js';

export default {
  props: ['patientId'],
  data: () => ({
    weight: '',
    insurer: '',
    policy: '',
    editingWeight: false,
    labFailed: false,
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
      this.editingWeight = false;
      notify(`Weight recorded: ${this.weight} kg`);
    },
    async saveInsurance() {
      await api('PUT', `/patients/${this.patientId}/insurance`, { insurer: this.insurer, policy: this.policy });
      notify(`Policy ${this.policy} is on file`);
    },
    async orderBloods() {
      try {
        await api('POST', '/fail/lab/orders', { patient: this.patientId, panel: 'blood' });
        notify('Blood panel ordered');
      } catch {
        this.labFailed = true;
      }
    },
  },
  template: `
    <h1>{{ patient.name }}</h1>
    <v-alert v-if="patient.fasting" type="warning" data-testid="feeding-note">Nil by mouth</v-alert>
    <v-card title="Today" class="mb-4">
      <v-card-text>
        <v-text-field v-if="editingWeight" v-model="weight" label="Weight (kg)" autofocus @keydown.enter="saveWeight" />
        <p v-else class="mb-4">
          Weight: {{ patient.weight }} kg
          <v-btn icon="mdi-pencil" size="small" variant="text" aria-label="Edit weight" @click="editingWeight = true" />
        </p>
        <v-btn
          class="mr-2"
          :active="patient.fasting"
          :aria-pressed="patient.fasting"
          prepend-icon="mdi-food-off"
          @click="setFasting(!patient.fasting)"
        >
          Fasting
        </v-btn>
        <v-btn id="order-bloods" @click="orderBloods">Order blood panel</v-btn>
      </v-card-text>
    </v-card>
    <v-expansion-panels>
      <v-expansion-panel title="Vaccinations" text="Boosters are up to date." />
      <v-expansion-panel title="Insurance">
        <v-expansion-panel-text>
          <v-text-field v-model="insurer" label="Insurer" />
          <v-text-field v-model="policy" label="Policy number" />
          <v-btn @click="saveInsurance">Save policy</v-btn>
        </v-expansion-panel-text>
      </v-expansion-panel>
    </v-expansion-panels>
    <v-dialog v-model="labFailed" max-width="420">
      <v-card title="Order blood panel" text="The laboratory did not accept the order.">
        <v-card-actions>
          <v-btn @click="orderBloods">Try again</v-btn>
          <v-btn color="teal" @click="labFailed = false">OK</v-btn>
        </v-card-actions>
      </v-card>
    </v-dialog>
  `,
};
