import { api } from './api.js';
import { notify, store } from './store.js';

export default {
  data: () => ({ search: '' }),
  computed: {
    patients() {
      const search = this.search.toLowerCase();
      return store.patients.filter(({ name, owner }) => `${name} ${owner}`.toLowerCase().includes(search));
    },
  },
  methods: {
    async send(patient, channel, subject) {
      await api('POST', `/patients/${patient.id}/messages`, { channel, subject });
      notify(`${channel} sent to the ${patient.owner} family`);
    },
    async discharge(patient) {
      await api('POST', `/patients/${patient.id}/discharge`);
      store.patients = store.patients.filter(({ id }) => id !== patient.id);
    },
    async remove(patient) {
      await api('DELETE', `/patients/${patient.id}`);
      store.patients = store.patients.filter(({ id }) => id !== patient.id);
    },
  },
  template: `
    <h1>In-patients</h1>
    <v-text-field v-model="search" label="Search by name or owner" />
    <v-alert v-if="!patients.length" type="info" data-testid="ward-empty">
      No patients found.
    </v-alert>
    <v-row>
      <v-col v-for="patient in patients" :key="patient.id" cols="4">
        <v-card class="patient" :title="patient.name" :subtitle="patient.species">
          <v-card-text>Kennel {{ patient.kennel }}, {{ patient.owner }} family</v-card-text>
          <v-card-actions class="flex-wrap">
            <v-btn :href="'#/patients/' + patient.id">Chart</v-btn>
            <v-btn @click="send(patient, 'Text', 'ready')">Text owner</v-btn>
            <v-btn @click="send(patient, 'Email', 'care-sheet')">Email care sheet</v-btn>
            <v-btn @click="send(patient, 'Email', 'invoice')">Email invoice</v-btn>
            <v-btn color="teal" @click="discharge(patient)">Discharge</v-btn>
            <v-btn color="error" @click="remove(patient)">Delete admission</v-btn>
          </v-card-actions>
        </v-card>
      </v-col>
    </v-row>
  `,
};
