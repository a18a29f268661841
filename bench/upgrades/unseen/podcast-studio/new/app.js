import { count, h, mount, set, shown, state, submit, totalPlays } from '/store.js';

const Action = (text, onclick, tid) =>
  h('button', { class: '_btn_1k9xq', type: onclick ? 'button' : 'submit', onclick, ...(tid && { tid }) }, h('span', { class: '_txt_1k9xq' }, text));
let ids;
const Control = (label, name, props, tag = 'input', ...children) => {
  const id = `:r${ids++}:`;
  return h('div', { class: '_row_77bfa' }, h('label', { for: id }, label), h('div', { class: '_box_77bfa' }, h(tag, { id, name, ...props }, ...children)));
};
const Sheet = (title, onsubmit, ...body) => h('aside', { role: 'dialog', class: '_sheet_c02me', 'aria-label': title },
  h('header', null, h('h2', null, title), Action('Never mind', () => set({ sheet: null }))), h('form', { onsubmit: submit(onsubmit) }, ...body));
const Metric = (label, value, tid) => h('figure', { class: '_tile_5hd2p' }, h('div', { tid }, value), h('figcaption', null, label));

const discard = (episode) => set({ sheet: () => Sheet('Gone for good?',
  () => set({ sheet: null, episodes: state.episodes.filter((e) => e !== episode), toast: `${episode.title} was deleted` }),
  h('p', null, 'The audio and notes go with it.'), Action('Throw it away', null, 'sheet.accept')) });
const start = () => set({ sheet: () => Sheet('Something new', ({ title, description, guest }) => {
  state.episodes.push({ no: 46, title, description, guest, status: 'Draft', plays: 0, markers: [] });
  set({ sheet: null, toast: `${title} was added` });
}, Control('What is it called?', 'title'), Control('Who is on it?', 'guest'), Control('Show notes', 'description', {}, 'textarea'), Action('Keep for later')) });

const Library = () => [
  h('div', { class: '_head_9ws1c' }, h('h1', null, 'Your library'),
    Action('Bring in a feed', () => set({ toast: 'No other feeds are linked to this show' }), 'library.import'), Action('Start something', start, 'library.compose')),
  h('div', { role: 'tablist' }, [['all', 'Everything'], ['Draft', 'In the works'], ['Published', 'Out now'], ['Queued', 'Coming up']].map(([tab, name]) =>
    h('button', { role: 'tab', class: '_tab_9ws1c', 'aria-selected': state.tab === tab, onclick: () => set({ tab }) }, name))),
  h('form', { role: 'search', onsubmit: submit(set) }, h('input', { name: 'query', value: state.query, placeholder: 'Find by name…' })),
  h('div', { class: '_grid_9ws1c' }, shown().map((e) => h('article', { class: '_card_e41zt', tid: 'library.card' },
    h('h3', { tid: 'library.card.name' }, e.title), h('p', null, `No. ${e.no} · ${count(e.plays)} listens · `, h('em', null, e.status)),
    h('div', { class: '_actions_e41zt' },
      Action('Open in studio', () => set({ open: e }), 'library.card.open'),
      Action('Make a trailer', () => set({ toast: `Cutting 30 seconds of ${e.title}` }), 'library.card.trailer'),
      Action('Discard', () => discard(e), 'library.card.discard'))))),
  h('section', { class: '_metrics_5hd2p' }, h('h2', null, 'How you are doing'),
    Metric('Followers', '2,904', 'pulse.audience'), Metric('Listens this week', '1,207', 'pulse.week'), Metric('Lifetime listens', count(totalPlays()), 'pulse.lifetime')),
];

const Studio = (e) => [
  h('div', { class: '_head_9ws1c' }, h('h1', null, e.title), h('em', { tid: 'studio.stage' }, e.status),
    Action('Line up for Friday', () => { e.status = 'Queued'; set(); }, 'studio.queue'),
    Action('Go live', () => { e.status = 'Published'; set({ toast: 'Sent to 3 directories' }); }, 'studio.release')),
  h('fieldset', null, h('legend', null, 'Polish'),
    [['loudness', 'Even out the volume'], ['trimSilence', 'Remove long pauses']].map(([key, label]) =>
      Control(label, key, { type: 'checkbox', ...(e[key] && { checked: '' }), onchange: (event) => (e[key] = event.target.checked) }))),
  h('section', { class: '_pane_b83ru' }, h('h2', null, 'Moments'),
    h('form', { onsubmit: submit(({ at, name }) => { e.markers.push(`${at} ${name}`); set(); }) },
      h('input', { name: 'name', placeholder: 'What happens here?' }), h('input', { name: 'at', placeholder: 'Starts at', tid: 'moments.offset' }), Action('Drop a pin')),
    h('div', { tid: 'moments.track' }, e.markers.map((m) => h('div', { class: '_pin_b83ru' }, m)))),
];

const People = () => [
  h('h1', null, 'Who makes the show'),
  h('form', { class: '_pane_b83ru', onsubmit: submit((member) => set({ toast: `Invitation not sent to ${member.email}: no seats left` })) },
    Control('Where do we reach them?', 'email'), Control('Role', 'role', {}, 'select', ['Editor', 'Guest'].map((r) => h('option', null, r))), Action('Ask them in', null, 'people.add')),
  h('ul', { class: '_people_m6a0d' }, state.team.map((m) => h('li', null, h('span', null, m.email), h('span', null, m.role),
    m.role !== 'Owner' && !m.email.startsWith('bram') && Action('Revoke access', () => set({ team: state.team.filter((other) => other !== m) }))))),
];

mount(() => {
  ids = 0;
  return h('div', { class: '_shell_0v3nd' },
    h('aside', null, h('b', null, 'Low Tide Radio'), h('nav', null, [['Library', 'library'], ['People', 'people']].map(([name, slug], view) =>
      h('a', { href: `#/show/${slug}`, tid: `rail.${slug}`, onclick: () => set({ view, open: null }) }, name)))),
    state.toast && h('div', { class: '_snack_0v3nd', role: 'status', tid: 'shell.notice' }, state.toast),
    h('main', null, h('div', { class: '_inner_0v3nd' }, state.open ? Studio(state.open) : [Library, People][state.view]())),
    state.sheet?.());
});
