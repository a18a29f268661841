// State and actions. Each version supplies a view: a function from state to HTML.
export const state = { runs: [], run: null, filter: 'All', query: '', modal: null, notice: '' };
export const usd = (n) => n.toLocaleString('en-US', { style: 'currency', currency: 'USD' });
export const gross = () => state.run.staff.reduce((sum, person) => sum + person.gross, 0);
export const shownRuns = () => state.runs.filter((run) => state.filter === 'All' || run.state === state.filter);
export const shownStaff = () => state.run.staff.filter((person) => person.name.toLowerCase().includes(state.query.toLowerCase()));
const post = (name, body) => fetch(`/api/${name}.json`, { method: 'POST', body: JSON.stringify(body) });

export async function start(view) {
  const { runs, staff } = await (await fetch('/api/runs.json')).json();
  state.runs = runs.map((run) => ({ ...run, staff: structuredClone(staff) }));
  const root = document.getElementById('root');
  const render = () => (root.innerHTML = view(state));
  const actions = {
    home: () => Object.assign(state, { run: null, notice: '', query: '' }),
    filter: (value) => (state.filter = value),
    open: (id) => (state.run = state.runs.find((run) => run.id === id)),
    modal: (type, name) => (state.modal = type && { type, name }),
    search: ({ q }) => (state.query = q),
    async create({ period, payDate }) {
      await post('new-run', { period, payDate });
      state.runs.unshift({ id: `PR-${2402 + state.runs.length}`, period, payDate, state: 'Draft', staff: structuredClone(staff) });
      state.modal = null;
    },
    async adjust(fields) {
      const { name } = state.modal;
      await post('adjustments', { run: state.run.id, name, ...fields });
      state.run.staff.find((person) => person.name === name).gross += Number(fields.amount) * (fields.type === 'Unpaid leave' ? -1 : 1);
      Object.assign(state, { modal: null, notice: `${fields.type} added for ${name}` });
    },
    async approve() {
      await post('approvals', { run: state.run.id });
      state.run.state = 'Approved';
      state.modal = null;
    },
    async send(what, notice) {
      await post(what, { run: state.run.id });
      state.notice = notice;
    },
  };
  window.act = async (name, ...args) => {
    await actions[name](...args);
    render();
  };
  window.submitTo = (name, form) => {
    act(name, Object.fromEntries(new FormData(form)));
    return false;
  };
  render();
}
