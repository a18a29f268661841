// The stock room of a community kitchen. Each release supplies its components, wording, test ids and server calls.
const STOCK = [
  ['Arborio rice', 'Grains', 14], ['Black beans', 'Tins', 40], ['Cumin', 'Spices', 3], ['Durum flour', 'Grains', 22],
  ['Fennel seed', 'Spices', 5], ['Green lentils', 'Grains', 18], ['Haricots', 'Tins', 31], ['Mace', 'Spices', 1],
  ['Oats', 'Grains', 27], ['Plum tomatoes', 'Tins', 64], ['Sumac', 'Spices', 2], ['Sweetcorn', 'Tins', 12],
].map(([name, shelf, packs]) => ({ name, shelf, packs }));

const TEMPLATE = `
  <h1>Pantry</h1>
  <Toast />
  <TabView>
    <TabPanel header="Stock">
      <p class="actions">
        <InputText v-model="query" :placeholder="release.text.search" />
        <Button :label="release.text.add" :data-testid="release.ids.add" @click="draft = { packs: 1 }" />
        <Button v-for="label in release.printouts" :key="label" :label="label" @click="notify('info', label, 'Sent to the printer')" />
      </p>
      <DataTable :value="shown" v-model:selection="picked" dataKey="name" paginator :rows="5">
        <Column selectionMode="multiple" />
        <Column field="name" header="Item" sortable />
        <Column field="shelf" header="Shelf" />
        <Column field="packs" header="Packs" sortable />
        <template #empty>Nothing on the shelves.</template>
      </DataTable>
      <p id="picked">{{ picked.length }} picked</p>
    </TabPanel>
    <TabPanel header="Deliveries">
      <Accordion>
        <AccordionTab v-for="[supplier, note] in release.deliveries" :key="supplier" :header="supplier">{{ note }}</AccordionTab>
      </Accordion>
    </TabPanel>
    <TabPanel header="Alerts">
      <p v-for="(on, name) in alerts" :key="name" class="setting"><span>{{ name }}</span> <Toggle v-model="alerts[name]" /></p>
      <p><Chip v-for="team in teams" :key="team" :label="team" removable /></p>
      <Button label="Save alerts" @click="notify(...release.saveAlerts())" />
    </TabPanel>
  </TabView>
  <Dialog v-if="draft" visible modal header="New item" :style="{ width: '420px' }" @update:visible="draft = null">
    <p><label for="name">Name</label> <InputText id="name" v-model="draft.name" /></p>
    <p><label>Shelf</label> <Picker v-model="draft.shelf" :options="['Grains', 'Spices', 'Tins']" placeholder="Choose a shelf" /></p>
    <p><label>Packs</label> <InputNumber v-model="draft.packs" showButtons /></p>
    <template #footer><Button label="Cancel" @click="draft = null" /><Button label="Save" @click="save" /></template>
  </Dialog>`;

function start(release) {
  const app = Vue.createApp({
    template: TEMPLATE,
    data: () => ({
      stock: STOCK, query: '', picked: [], draft: null, teams: ['Cooks', 'Drivers'],
      alerts: Object.fromEntries(release.alerts.map((name) => [name, false])),
    }),
    computed: {
      release: () => release,
      shown: ({ stock, query }) => stock.filter((item) => item.name.toLowerCase().includes(query)),
    },
    methods: {
      notify(severity, summary, detail) {
        this.$toast.add({ severity, summary, detail });
      },
      save() {
        this.stock = [this.draft, ...this.stock];
        this.notify('success', 'Item added', `${this.draft.name} is on the shelf`);
        this.draft = null;
      },
    },
  });
  release.install(app);
  for (const [name, component] of Object.entries(release.components)) app.component(name, component);
  app.mount('main');
}
