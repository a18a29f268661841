const state = { days: 7, tab: 'pages', rows: [], filter: '', menu: null, alerts: ['Sign-ups below 100'], compare: false };
const request = (path, body) => fetch(`/api/${path}`, body && { method: 'POST', body: JSON.stringify(body) }).then((r) => r.json());
const visibleRows = () => state.rows.filter(([name]) => name.toLowerCase().includes(state.filter));

let handlers = [];
const on = (handler, type = 'click') => `data-bind="${handlers.push([type, handler]) - 1}"`;
function paint(root, html) {
  root.innerHTML = html;
  for (const node of root.querySelectorAll('[data-bind]')) {
    node.addEventListener(...handlers[node.dataset.bind]);
    node.removeAttribute('data-bind');
  }
  handlers = [];
}

function set(change) {
  Object.assign(state, { menu: null }, change);
  paint(document.getElementById('root'), App());
}

async function load(change) {
  const { days, tab } = { ...state, ...change };
  const [report, rows] = await Promise.all([request(`report.json?days=${days}`), request(`${tab}.json?days=${days}`)]);
  set({ days, tab, rows, figures: report[days], filter: '' });
}

function filterRows(event) {
  state.filter = event.target.value.toLowerCase();
  paint(document.querySelector('tbody'), Rows());
}

async function createAlert(event) {
  event.preventDefault();
  const alert = Object.fromEntries(new FormData(event.target));
  await request('alerts.json', alert);
  set({ dialog: false, alerts: [...state.alerts, `${alert.metric} below ${alert.threshold}`] });
}

const exportAs = (format) => request('exports.json', { format }).then(() => set({ toast: `${format} export queued` }));
