const PEOPLE = ['Imani Brook', 'Teo Lindqvist', 'Rhea Castell'];
const COLUMNS = [
  { key: 'todo', name: 'To do' },
  { key: 'doing', name: 'In progress' },
  { key: 'review', name: 'In review' },
  { key: 'done', name: 'Done' },
];
const board = {
  cards: [
    ['Fix login redirect loop', 'todo', 0, 'bug', 3],
    ['Write onboarding emails', 'todo', 2, 'content', 2],
    ['Audit colour contrast', 'todo', 1, 'design', 5],
    ['Cache avatar thumbnails', 'doing', 1, 'feature', 3],
    ['Retry failed webhooks', 'doing', 0, 'bug', 8],
    ['Usage chart for admins', 'review', 2, 'feature', 5],
    ['Drop legacy billing page', 'done', 0, 'feature', 1],
    ['Refresh empty states', 'done', 1, 'design', 2],
  ].map(([title, column, person, tag, points], i) => ({ id: 201 + i, title, column, owner: PEOPLE[person], tag, points, comments: [] })),
  filter: { text: '', owner: '' },
  nextId: 209,
  card: (id) => board.cards.find((card) => card.id === Number(id)),
  visible(column) {
    const { text, owner } = this.filter;
    return this.cards.filter((c) => c.column === column && c.title.toLowerCase().includes(text.toLowerCase()) && (!owner || c.owner === owner));
  },
  add(fields) {
    this.cards.push({ tag: 'feature', points: 1, comments: [], ...fields, id: this.nextId++ });
  },
  move(card, step) {
    card.column = COLUMNS[COLUMNS.findIndex((c) => c.key === card.column) + step]?.key ?? card.column;
  },
  remove(card) {
    this.cards = this.cards.filter((c) => c !== card);
  },
};
const $ = (selector) => document.querySelector(selector);
const esc = (text) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
const options = (values) => values.map((value) => `<option>${value}</option>`).join('');
