import { count, h, mount, set, shown, state, submit, totalPlays } from '/store.js';

const Button = (text, onclick, tid) => h('button', { class: 'Button', type: onclick ? 'button' : 'submit', onclick, ...(tid && { tid }) }, text);
const Field = (label, name, props, tag = 'input', ...children) =>
  h('div', { class: 'Field' }, h('label', { for: name }, label), h(tag, { id: name, name, ...props }, ...children));
const Modal = (title, onsubmit, ...body) =>
  h('div', { role: 'dialog', class: 'Modal', 'aria-label': title }, h('h2', null, title), h('form', { onsubmit: submit(onsubmit) }, ...body, Button('Cancel', () => set({ sheet: null }))));
const Stat = (label, value, tid) => h('div', { class: 'Stat' }, h('span', null, label), ' ', h('strong', { tid }, value));

const remove = (episode) => set({ sheet: () => Modal('Delete episode?',
  () => set({ sheet: null, episodes: state.episodes.filter((e) => e !== episode), toast: `${episode.title} was deleted` }),
  h('p', null, 'This cannot be undone.'), Button('Yes, delete', null, 'confirm-delete')) });
const create = () => set({ sheet: () => Modal('Create an episode', ({ title, description }) => {
  state.episodes.push({ no: 46, title, description, status: 'Draft', plays: 0, markers: [] });
  set({ sheet: null, toast: `${title} was added` });
}, Field('Episode title', 'title'), Field('Description', 'description', {}, 'textarea'), Button('Save draft')) });

const Episodes = () => [
  h('h1', null, 'Episodes'),
  h('div', { class: 'Stats' }, Stat('Total downloads', count(totalPlays()), 'stat-downloads'), Stat('Subscribers', '2,904', 'stat-subscribers')),
  h('div', { class: 'Toolbar' },
    h('form', { onsubmit: submit(set) }, h('input', { name: 'query', value: state.query, placeholder: 'Search episodes' })),
    Button('New episode', create, 'new-episode-btn')),
  h('div', { role: 'tablist' }, [['all', 'All'], ['Published', 'Published'], ['Draft', 'Drafts']].map(([tab, name]) =>
    h('button', { role: 'tab', 'aria-selected': state.tab === tab, onclick: () => set({ tab }) }, name))),
  h('ul', { class: 'EpisodeList' }, shown().map((e) => h('li', { tid: 'episode-row' },
    h('span', null, `#${e.no}`), h('span', { tid: 'episode-title' }, e.title), h('span', { class: 'Badge' }, e.status), h('span', null, `${count(e.plays)} downloads`),
    Button('Edit', () => set({ open: e }), `edit-episode-${e.no}`),
    Button('Duplicate', () => set({ episodes: [...state.episodes, { ...e, no: e.no + 10, title: `${e.title} (copy)`, status: 'Draft', plays: 0 }] }), `duplicate-episode-${e.no}`),
    Button('Delete', () => remove(e), `delete-episode-${e.no}`)))),
];

const Editor = (e) => [
  h('h1', null, e.title),
  h('p', null, 'Status: ', h('span', { class: 'Badge', tid: 'episode-status' }, e.status)),
  h('section', { class: 'Chapters' }, h('h2', null, 'Chapters'),
    h('ol', { tid: 'chapter-list' }, e.markers.map((m) => h('li', null, m))),
    h('form', { onsubmit: submit(({ at, name }) => { e.markers.push(`${at} ${name}`); set(); }) },
      h('input', { name: 'at', placeholder: 'mm:ss', tid: 'chapter-time' }), h('input', { name: 'name', placeholder: 'Chapter name' }), Button('Add chapter'))),
  h('section', { class: 'Audio' }, h('h2', null, 'Audio'),
    [['loudness', 'Normalize loudness'], ['denoise', 'Remove background noise']].map(([key, label]) =>
      Field(label, key, { type: 'checkbox', ...(e[key] && { checked: '' }), onchange: (event) => (e[key] = event.target.checked) }))),
  h('footer', null, Button('Publish now', () => { e.status = 'Published'; set({ toast: 'Sent to 3 directories' }); }, 'publish-btn')),
];

const Team = () => [
  h('h1', null, 'Team members'),
  h('ul', { class: 'Members' }, state.team.map((m) => h('li', null, h('span', null, m.email), h('span', null, m.role),
    m.role !== 'Owner' && Button('Remove', () => set({ team: state.team.filter((other) => other !== m) }))))),
  h('form', { class: 'InviteForm', onsubmit: submit((member) => set({ team: [...state.team, member], toast: `Invitation sent to ${member.email}` })) },
    Field('Email address', 'email'), Field('Role', 'role', {}, 'select', ['Editor', 'Guest'].map((r) => h('option', null, r))), Button('Send invite', null, 'invite-submit')),
];

mount(() => h('div', { class: 'App' },
  h('header', null, h('b', null, 'Low Tide Radio'), h('nav', null, [['Episodes', 'episodes'], ['Team', 'team']].map(([name, slug], view) =>
    h('a', { href: `#${slug}`, tid: `nav-${slug}`, onclick: () => set({ view, open: null }) }, name)))),
  h('main', null, state.open ? Editor(state.open) : [Episodes, Team][state.view]()),
  state.sheet?.(),
  state.toast && h('div', { class: 'Toast', role: 'status', tid: 'toast' }, state.toast)));
