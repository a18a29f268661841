import { api } from './api.js';
import { notify, store } from './store.js';

export default {
  data: () => ({ search: '', leaving: null, asking: false }),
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
    print() {
      window.print();
    },
    askToDischarge(patient) {
      this.leaving = patient;
      this.asking = true;
    },
    async discharge(patient) {
      this.asking = false;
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
      No patients match your search.
    </v-alert>
    <v-row>
      <v-col v-for="patient in patients" :key="patient.id" cols="4">
        <v-card class="patient" :title="patient.name" :subtitle="patient.species">
          <template #append>
            <v-menu>
              <template #activator="{ props }">
                <v-btn v-bind="props" icon="mdi-dots-vertical" variant="text" aria-label="Options" />
              </template>
              <v-list>
                <v-list-item title="Print care sheet" @click="print" />
                <v-list-item title="Contact" link append-icon="mdi-menu-right">
                  <v-menu activator="parent" submenu :open-on-focus="false" open-on-hover>
                    <v-list>
                      <v-list-item title="Text owner" @click="send(patient, 'Text', 'ready')" />
                      <v-list-item title="Email invoice" @click="send(patient, 'Email', 'invoice')" />
                    </v-list>
                  </v-menu>
                </v-list-item>
                <v-list-item title="Delete admission" base-color="error" @click="remove(patient)" />
              </v-list>
            </v-menu>
          </template>
          <v-card-text>Kennel {{ patient.kennel }}, {{ patient.owner }} family</v-card-text>
          <v-card-actions class="flex-wrap">
            <v-btn :href="'#/patients/' + patient.id">Chart</v-btn>
            <v-btn color="teal" @click="askToDischarge(patient)">Discharge</v-btn>
          </v-card-actions>
        </v-card>
      </v-col>
    </v-row>
    <v-dialog v-model="asking" max-width="420">
      <v-card :title="'Discharge ' + leaving?.name + '?'" text="Please check that you have the right patient.">
        <v-card-actions>
          <v-btn @click="asking = false">Not yet</v-btn>
          <v-btn color="teal" @click="discharge(leaving)">Discharge</v-btn>
        </v-card-actions>
      </v-card>
    </v-dialog>
  `,
};
