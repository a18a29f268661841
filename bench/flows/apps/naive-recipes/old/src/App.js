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
        <n-button @click="runTool('print')">Print prep list</n-button>
        <n-button @click="runTool('stock')">Recount stock</n-button>
        <n-button @click="runTool('supplier')">Send to supplier</n-button>
        <n-button @click="runTool('accountant')">Send to accountant</n-button>
        <n-button @click="runTool('labels')">Print allergen labels</n-button>
        <n-checkbox v-model:checked="vegan">Vegan only</n-checkbox>
      </div>
      <div class="bar">
        <RecipeCard v-for="recipe in shown" :key="recipe.id" :recipe="recipe" :save="save" />
      </div>
    </main>
    <p role="status">{{ notice }}</p>
  `,
};

Vue.createApp(App).use(naive).mount('#root');
