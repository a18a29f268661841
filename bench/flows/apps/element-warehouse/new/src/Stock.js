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
    async resetCount(product) {
      await api('PATCH', `/products/${product.sku}`, { count: 0 });
      product.count = 0;
    },
    async archive(product) {
      await api('DELETE', `/products/${product.sku}`);
      this.products = this.products.filter(({ sku }) => sku !== product.sku);
    },
    async startStocktake() {
      const answer = await this.$confirm(
        '3 open pick lists will be cancelled, and their orders will not ship today. Continue?',
        'Warning',
        { type: 'warning' },
      ).catch((reason) => reason);
      if (answer !== 'confirm') return;
      await api('POST', '/stocktakes');
      this.$message.success('Stocktake started');
    },
  },
  template: `
    <h1>Stock</h1>
    <el-space>
      <el-input v-model="search" placeholder="Search products" />
      <el-select v-model="zone" aria-label="Zone" class="zone-filter" style="width: 160px">
        <el-option v-for="name in zones" :key="name" :value="name" :label="name" />
      </el-select>
      <el-button type="primary" @click="startStocktake">Start stocktake</el-button>
    </el-space>
    <el-table :data="shown" row-key="sku" empty-text="No matching products">
      <el-table-column prop="sku" label="SKU" />
      <el-table-column prop="name" label="Product" />
      <el-table-column prop="zone" label="Zone" />
      <el-table-column prop="count" label="In stock" class-name="count" />
      <el-table-column label="Actions" width="200">
        <template #default="{ row }">
          <el-popconfirm title="Archive this product?" width="200" @confirm="archive(row)">
            <template #reference>
              <el-button size="small" type="danger">Archive</el-button>
            </template>
          </el-popconfirm>
          <el-dropdown>
            <el-button size="small" text>More</el-button>
            <template #dropdown>
              <el-dropdown-menu>
                <el-dropdown-item @click="reorder(row)">Reorder</el-dropdown-item>
                <el-dropdown-item @click="print(row)">Print label</el-dropdown-item>
                <el-dropdown-item divided @click="resetCount(row)">Reset count</el-dropdown-item>
              </el-dropdown-menu>
            </template>
          </el-dropdown>
        </template>
      </el-table-column>
    </el-table>
  `,
};
