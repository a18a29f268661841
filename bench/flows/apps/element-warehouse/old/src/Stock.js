import { api } from './api.js';

export default {
  data: () => ({
    search: '',
    zone: 'All zones',
    zones: ['All zones', 'Ambient', 'Chilled', 'Frozen'],
    products: [
      { sku: 'OAT-500', name: 'Rolled oats', zone: 'Ambient', count: 140 },
      { sku: 'YOG-150', name: 'Greek yoghurt', zone: 'Chilled', count: 12 },
      { sku: 'BUT-250', name: 'Salted butter', zone: 'Chilled', count: 48 },
      { sku: 'PEA-900', name: 'Garden peas', zone: 'Frozen', count: 66 },
    ],
  }),
  computed: {
    shown() {
      return this.products
        .filter(({ name }) => name.toLowerCase().includes(this.search.toLowerCase()))
        .filter(({ zone }) => this.zone === 'All zones' || zone === this.zone);
    },
  },
  methods: {
    async reorder(product) {
      await api('POST', '/orders', { sku: product.sku });
      this.$message.success(`Ordered more ${product.name}`);
    },
    async print(product) {
      await api('POST', '/labels', { sku: product.sku });
      this.$message.success('Label sent to the printer');
    },
    async writeOff(product) {
      await api('POST', '/write-offs', { sku: product.sku });
      product.count = 0;
    },
    async archive(product) {
      await api('DELETE', `/products/${product.sku}`);
      this.products = this.products.filter(({ sku }) => sku !== product.sku);
    },
    async startStocktake() {
      await api('POST', '/stocktakes');
      this.$message.success('Stocktake started');
    },
  },
  template: `
    <h1>Stock</h1>
    <el-space>
      <el-input v-model="search" placeholder="Search products" />
      <el-radio-group v-model="zone" aria-label="Zone" class="zone-filter">
        <el-radio-button v-for="name in zones" :key="name" :value="name">{{ name }}</el-radio-button>
      </el-radio-group>
      <el-button type="primary" @click="startStocktake">Start stocktake</el-button>
    </el-space>
    <el-table :data="shown" row-key="sku" empty-text="No products found">
      <el-table-column prop="sku" label="SKU" />
      <el-table-column prop="name" label="Product" />
      <el-table-column prop="zone" label="Zone" />
      <el-table-column prop="count" label="In stock" class-name="count" />
      <el-table-column label="Actions" width="420">
        <template #default="{ row }">
          <el-button size="small" @click="reorder(row)">Reorder</el-button>
          <el-button size="small" @click="print(row)">Print label</el-button>
          <el-button size="small" @click="writeOff(row)">Write off</el-button>
          <el-button size="small" type="danger" @click="archive(row)">Archive</el-button>
        </template>
      </el-table-column>
    </el-table>
  `,
};
