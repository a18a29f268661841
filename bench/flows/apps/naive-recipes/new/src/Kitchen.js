export const Kitchen = {
  props: ['save'],
  data: () => ({ covers: '80', email: '', editing: false }),
  methods: {
    saveCovers() {
      return this.save('kitchen/covers', { covers: this.covers }, `Planning for ${this.covers} covers`);
    },
    saveEmail() {
      return this.save('kitchen/supplier', { email: this.email }, `Orders go to ${this.email}`);
    },
  },
  template: `
    <main>
      <h1>Kitchen</h1>
      <n-tabs type="line" default-value="overview">
        <n-tab-pane name="overview" tab="Overview">Open from Tuesday to Sunday.</n-tab-pane>
        <n-tab-pane name="planning" tab="Capacity">
          <n-input v-model:value="covers" placeholder="Covers per day" @keyup.enter="saveCovers" />
        </n-tab-pane>
        <n-tab-pane name="purchasing" tab="Purchasing">
          <n-button @click="editing = true">Edit supplier</n-button>
          <n-button type="error" @click="save('kitchen/supplier/remove', {}, 'Supplier removed')">
            Remove supplier
          </n-button>
        </n-tab-pane>
      </n-tabs>
      <n-drawer v-model:show="editing" :width="360">
        <n-drawer-content title="Supplier" closable>
          <n-input v-model:value="email" placeholder="Supplier email" @keyup.enter="saveEmail" />
        </n-drawer-content>
      </n-drawer>
    </main>
  `,
};
