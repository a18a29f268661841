import { api } from './api.js';
import { notify, store } from './store.js';

export default {
  data: () => ({ store }),
  methods: {
    async reorder(drug) {
      await api('POST', `/drugs/${drug.sku}/orders`);
      notify('Order placed');
    },
    async writeOff(drug) {
      await api('PATCH', `/drugs/${drug.sku}`, { stock: 0 });
      drug.stock = 0;
    },
  },
  template: `
    <h1>Drug stock</h1>
    <v-table>
      <thead>
        <tr>
          <th>Drug</th>
          <th>In stock</th>
          <th>Actions</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="drug in store.drugs" :key="drug.sku">
          <td>{{ drug.name }} <v-chip v-if="drug.controlled" size="small">Controlled</v-chip></td>
          <td>{{ drug.stock }}</td>
          <td>
            <v-menu>
              <template #activator="{ props }">
                <v-btn v-bind="props" variant="text" append-icon="mdi-menu-down">Manage</v-btn>
              </template>
              <v-list>
                <v-list-item v-if="!drug.controlled" title="Reorder" @click="reorder(drug)" />
                <v-list-item title="Write off" base-color="error" @click="writeOff(drug)" />
              </v-list>
            </v-menu>
          </td>
        </tr>
      </tbody>
    </v-table>
  `,
};
