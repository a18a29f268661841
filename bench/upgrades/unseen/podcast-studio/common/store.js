export const state = {
  view: 0,
  tab: 'all',
  query: '',
  open: null,
  sheet: null,
  toast: '',
  episodes: [
    { no: 41, title: 'Maps of the Seabed', status: 'Published', plays: 8120, markers: [] },
    { no: 42, title: 'The Last Lighthouse Keeper', status: 'Published', plays: 9455, markers: [] },
    { no: 43, title: 'Salt and Empire', status: 'Published', plays: 6310, markers: [] },
    { no: 44, title: 'Ferries After Dark', status: 'Draft', plays: 0, markers: ['00:00 Cold open', '04:10 The night crew'] },
    { no: 45, title: 'A Short History of Fog', status: 'Draft', plays: 0, markers: ['00:00 Cold open'] },
  ],
  team: [
    { email: 'odile@lowtide.example', role: 'Owner' },
    { email: 'bram@lowtide.example', role: 'Editor' },
    { email: 'keziah@lowtide.example', role: 'Editor' },
  ],
};

export function h(tag, props, ...children) {
  const el = document.createElement(tag);
  for (const [key, value] of Object.entries(props ?? {})) {
    if (key.startsWith('on')) el[key] = value;
    else el.setAttribute(key === 'tid' ? 'data-testid' : key, value);
  }
  el.append(...children.flat().filter((child) => child || child === 0));
  return el;
}

let App;
export function set(patch) {
  Object.assign(state, patch);
  document.querySelector('#root').replaceChildren(App());
}
export function mount(component) {
  App = component;
  set();
}
export const submit = (handle) => (event) => {
  event.preventDefault();
  handle(Object.fromEntries(new FormData(event.target)));
};
export const shown = () =>
  state.episodes.filter((e) => (state.tab === 'all' || e.status === state.tab) && e.title.toLowerCase().includes(state.query.toLowerCase()));
export const totalPlays = () => state.episodes.reduce((sum, e) => sum + e.plays, 0);
export const count = (n) => n.toLocaleString('en-US');
