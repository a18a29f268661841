const DONE = { duplicate: 'duplicated', archive: 'archived', pin: 'pinned' };

export const RecipeCard = {
  props: ['recipe', 'save'],
  computed: {
    options() {
      const duplicate = { key: 'duplicate', label: 'Duplicate' };
      return this.recipe.onMenu ? [duplicate] : [duplicate, { key: 'archive', label: 'Archive' }];
    },
  },
  methods: {
    act(action) {
      return this.save(`recipes/${this.recipe.id}/${action}`, {}, `${this.recipe.name} ${DONE[action]}`);
    },
  },
  template: `
    <n-card :title="recipe.name" data-testid="recipe">
      <template #header-extra>
        <n-dropdown trigger="click" :options="options" @select="act">
          <n-button quaternary aria-label="Recipe actions">⋯</n-button>
        </n-dropdown>
      </template>
      <n-collapse>
        <n-collapse-item title="Costing" name="costing">
          <p>Per portion: <span class="cost">{{ recipe.cost }}</span></p>
        </n-collapse-item>
      </n-collapse>
      <template #action>
        <n-button @click="act('pin')">Pin</n-button>
      </template>
    </n-card>
  `,
};
