const $ = (selector) => document.querySelector(selector);
const each = (items, template) => items.map(template).join('');
const RECIPES = [
  { title: 'Lemon Orzo', minutes: 20, veggie: true, needs: [[100, 'g orzo'], [30, 'g feta'], [15, 'ml lemon juice']], steps: ['Boil the orzo.', 'Stir in lemon and feta.'] },
  { title: 'Smoky Bean Chilli', minutes: 45, veggie: true, needs: [[200, 'g beans'], [150, 'g tomatoes'], [50, 'g onion'], [2, 'g paprika']], steps: ['Soften the onion.', 'Add the rest.', 'Simmer until thick.'] },
  { title: 'Ginger Chicken', minutes: 30, veggie: false, needs: [[160, 'g chicken'], [10, 'g ginger']], steps: ['Brown the chicken.', 'Toss with ginger.'] },
  { title: 'Miso Salmon', minutes: 25, veggie: false, needs: [[140, 'g salmon'], [20, 'g miso']], steps: ['Brush with miso.', 'Grill.'] },
  { title: 'Plum Crumble', minutes: 50, veggie: true, needs: [[120, 'g plums'], [40, 'g oats']], steps: ['Top the plums with oats.', 'Bake.'] },
];
const state = { open: null, servings: 2, saved: new Set(), list: ['Olive oil', 'Sea salt'], ticked: new Set(), tips: [] };

const matching = (text, veggie) => RECIPES.filter((r) => r.title.toLowerCase().includes(text.toLowerCase()) && (r.veggie || !veggie));
const ingredients = () => state.open.needs.map(([amount, what]) => `${amount * state.servings} ${what}`);
const flip = (set, value) => set.delete(value) || set.add(value);

const actions = {
  browse: () => (state.open = null),
  open: (title) => Object.assign(state, { open: RECIPES.find((r) => r.title === title), servings: 2, tips: [] }),
  save: (title) => flip(state.saved, title),
  more: () => state.servings++,
  fewer: () => (state.servings = Math.max(1, state.servings - 1)),
  shop: () => state.list.push(...ingredients()),
  tip: () => state.tips.push($('textarea').value),
  add: () => state.list.push($('aside input[type=text]').value),
  tick: (item) => flip(state.ticked, item),
  drop: (item) => (state.list = state.list.filter((other) => other !== item)),
};

function start(render) {
  document.addEventListener('click', ({ target }) => {
    const action = actions[target.name];
    if (action) action(target.value), render();
  });
  $('[role=search]').oninput = render;
  render();
}
