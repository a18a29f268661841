import { send } from './api.js';
import { Kitchen } from './Kitchen.js';
import { RecipeCard } from './RecipeCard.js';

const App = {
  components: { Kitchen, RecipeCard },
  data: () => ({
    view: location.hash,
    notice: '',
    vegan: false,
    note: '',
    recipes: [
      { id: 11, name: 'Leek soup', cost: '1.80', vegan: true },
      { id: 12, name: 'Fish pie', cost: '4.35', onMenu: true },
      { id: 13, name: 'Lentil dal', cost: '1.25', vegan: true },
    ],
    tools: [
      { key: 'print', label: 'Print prep list' },
      { key: 'stock', label: 'Recount stock' },
      {
        key: 'send',
        label: 'Send to',
        children: [
          { key: 'supplier', label: 'Supplier' },
          { key: 'accountant', label: 'Accountant' },
        ],
      },
    ],
  }),
  computed: {
    shown() {
      return this.recipes.filter((recipe) => !this.vegan || recipe.vegan);
    },
  },
  methods: {
    async save(path, body, notice) {
      await send(path, body);
      this.notice = notice;
    },
    runTool(tool) {
      return this.save(`jobs/${tool}`, {}, `Queued: ${tool}`);
    },
  },
  template: `
    <Kitchen v-if="view === '#kitchen'" :save="save" />
    <main v-else>
      <h1>Recipes</h1>
      <div class="bar">
        <n-button type="primary" @click="runTool('publish')">Publish menu</n-button>
        <n-dropdown trigger="click" :options="tools" @select="runTool">
          <n-button>More</n-button>
        </n-dropdown>
        <n-popover trigger="click" placement="bottom">
          <template #trigger><n-button>Diet</n-button></template>
          <n-checkbox v-model:checked="vegan">Vegan only</n-checkbox>
        </n-popover>
      </div>
      <div class="bar">
        <RecipeCard v-for="recipe in shown" :key="recipe.id" :recipe="recipe" :save="save" />
      </div>
    </main>
    <p role="status">{{ notice }}</p>
  `,
};

Vue.createApp(App).use(naive).mount('#root');
