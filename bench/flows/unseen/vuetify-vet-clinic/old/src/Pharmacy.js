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
            <v-btn variant="text" @click="reorder(drug)">Reorder</v-btn>
            <v-btn variant="text" color="error" @click="writeOff(drug)">Write off</v-btn>
          </td>
        </tr>
      </tbody>
    </v-table>
  `,
};
