const STAGES = ['applied', 'interview', 'offer'];
const candidates = [
  { name: 'Maren Oakhurst', job: 'Backend Engineer', stage: 'applied', remote: true, referred: false, score: 72, pay: '$128,000' },
  { name: 'Tobias Wrenfield', job: 'Product Designer', stage: 'applied', remote: false, referred: true, score: 88, pay: '$104,000' },
  { name: 'Priya Valcourt', job: 'Backend Engineer', stage: 'applied', remote: true, referred: true, score: 91, pay: '$135,000' },
  { name: 'Anselm Dray', job: 'Support Lead', stage: 'applied', remote: false, referred: false, score: 64, pay: '$76,000' },
  { name: 'Noor Castellane', job: 'Product Designer', stage: 'interview', remote: true, referred: false, score: 83, pay: '$110,000' },
  { name: 'Felix Ombrey', job: 'Support Lead', stage: 'interview', remote: false, referred: true, score: 79, pay: '$81,000' },
  { name: 'Yara Lindqvale', job: 'Backend Engineer', stage: 'offer', remote: true, referred: false, score: 94, pay: '$142,000' },
].map((candidate, id) => ({ id, notes: [], ...candidate }));

const state = { stage: 'applied', query: '', flags: {}, ranked: false, open: null, pane: 'profile', toast: '' };
const inStage = (stage) => candidates.filter((candidate) => candidate.stage === stage);

function visible() {
  const list = inStage(state.stage)
    .filter(({ name, job }) => `${name} ${job}`.toLowerCase().includes(state.query.toLowerCase()))
    .filter((candidate) => Object.entries(state.flags).every(([flag, on]) => !on || candidate[flag]));
  return state.ranked ? list.sort((a, b) => b.score - a.score) : list;
}
function set(changes) {
  Object.assign(state, changes);
  render();
}
const toggle = (flag) => set({ flags: { ...state.flags, [flag]: !state.flags[flag] } });
const show = (id) => set({ open: candidates[id], pane: 'profile' });

function advance(id) {
  const candidate = candidates[id];
  candidate.stage = STAGES[STAGES.indexOf(candidate.stage) + 1];
  set({ toast: `${candidate.name} moved on` });
}
function reject() {
  state.open.stage = 'rejected';
  set({ toast: `${state.open.name} will not continue`, open: null });
}
function addNote(text) {
  if (text.trim()) state.open.notes.push(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
  render();
}
