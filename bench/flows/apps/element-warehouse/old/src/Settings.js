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
      <el-tabs model-value="site">
        <el-tab-pane label="Site" name="site">
          <el-form-item label="Site name">
            <el-input v-model="form.site" />
          </el-form-item>
        </el-tab-pane>
        <el-tab-pane label="Alerts" name="alerts">
          <el-form-item label="Low-stock threshold">
            <el-input-number v-model="form.threshold" :min="0" />
          </el-form-item>
        </el-tab-pane>
      </el-tabs>
      <el-button type="primary" @click="save">Save</el-button>
    </el-form>
  `,
};
