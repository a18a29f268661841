import { api } from './api.js';

export default {
  data: () => ({ form: { site: 'Leeds depot', threshold: 10 } }),
  methods: {
    async save() {
      await api('PUT', '/settings', this.form);
      this.$message.success(`Alerting below ${this.form.threshold} units`);
    },
  },
  template: `
    <h1>Settings</h1>
    <el-form :model="form" label-width="180px">
      <el-card header="Site" shadow="never">
        <el-form-item label="Site name">
          <el-input v-model="form.site" />
        </el-form-item>
      </el-card>
      <el-card header="Alerts" shadow="never">
        <el-form-item label="Low-stock threshold">
          <el-input-number v-model="form.threshold" :min="0" />
        </el-form-item>
      </el-card>
      <el-button type="primary" @click="save">Save</el-button>
    </el-form>
  `,
};
