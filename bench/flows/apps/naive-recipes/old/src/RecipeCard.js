const DONE = { duplicate: 'duplicated', archive: 'archived', pin: 'pinned' };

export const RecipeCard = {
  props: ['recipe', 'save'],
  methods: {
    act(action) {
      return this.save(`recipes/${this.recipe.id}/${action}`, {}, `${this.recipe.name} ${DONE[action]}`);
    },
  },
  template: `
    <n-card :title="recipe.name" data-testid="recipe">
      <p>Per portion: <span class="cost">{{ recipe.cost }}</span></p>
      <template #action>
        <n-button @click="act('pin')">Pin</n-button>
        <n-button @click="act('duplicate')">Duplicate</n-button>
        <n-button type="error" @click="act('archive')">Archive</n-button>
      </template>
    </n-card>
  `,
};
