const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];
const PROJECTS = ['Harbour portal', 'Orchard app', 'Internal'];
const state = { week: 12, entries: [], sheets: [], query: '', message: '', dialog: null };

function h(spec, ...children) {
  const [tag, ...classes] = spec.split('.');
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(' ');
  const props = children[0]?.constructor === Object ? children.shift() : {};
  for (const [key, value] of Object.entries(props)) {
    if (key.startsWith('on')) node[key] = value;
    else node.setAttribute(key, value);
  }
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}
const select = (values) => h('select', values.map((value) => h('option', value)));
const api = (path, method = 'GET', body) =>
  fetch(`/api/${path}.json`, { method, body: body && JSON.stringify(body) }).then((response) => response.json());
const shown = () => state.entries.filter((entry) => entry.week === state.week);
const sum = (entries) => entries.reduce((total, entry) => total + entry.hours, 0).toFixed(1);
const matching = () => state.sheets.filter((sheet) => sheet.person.toLowerCase().includes(state.query.toLowerCase()));
function set(change) {
  Object.assign(state, change);
  document.body.replaceChildren(...app().filter(Boolean));
}
async function addEntry(entry) {
  await api('entries', 'POST', entry);
  set({ entries: [...state.entries, { week: state.week, ...entry }] });
}
async function removeEntry(entry) {
  await api('entries', 'DELETE', entry);
  set({ entries: state.entries.filter((other) => other !== entry) });
}
async function decide(sheet, change) {
  await api('sheets', 'PATCH', { person: sheet.person, ...change });
  Object.assign(sheet, change);
  set({ dialog: null });
}
async function submitWeek(note) {
  await api('submissions', 'POST', { week: state.week, note });
  set({ dialog: null, message: `Week ${state.week} is with Maren Holt` });
}
addEventListener('hashchange', () => set({ message: '', dialog: null }));
addEventListener('load', async () => set({ entries: await api('entries'), sheets: await api('sheets') }));
