import { api } from './api.js';

export default {
  data: () => ({ form: { supplier: '', pallets: '1', carrier: '', notes: '' } }),
  methods: {
    async book() {
      await api('POST', '/deliveries', this.form);
      this.$message.success(`Booked from ${this.form.supplier} by ${this.form.carrier || 'own transport'}`);
    },
  },
  template: `
    <h1>New delivery</h1>
    <el-form :model="form" label-width="140px">
      <el-form-item label="Supplier">
        <el-input v-model="form.supplier" />
      </el-form-item>
      <el-form-item label="Pallets">
        <el-input v-model="form.pallets" />
      </el-form-item>
      <el-form-item label="Notes">
        <el-input v-model="form.notes" type="textarea" />
      </el-form-item>
      <el-form-item label="Carrier">
        <el-input v-model="form.carrier" />
      </el-form-item>
      <el-button type="primary" @click="book">Book delivery</el-button>
    </el-form>
  `,
};
