export const Kitchen = {
  props: ['save'],
  data: () => ({ covers: '80', email: '' }),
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
      <n-input v-model:value="covers" placeholder="Covers per day" @keyup.enter="saveCovers" />
      <n-input v-model:value="email" placeholder="Supplier email" @keyup.enter="saveEmail" />
    </main>
  `,
};
