const $ = (selector) => document.querySelector(selector);
const TRADES = ['Yard crew', 'Shipwright', 'Engineer', 'Rigger', 'Painter'];
const refit = {
  jobs: [
    ['haul', 'Haul out', 'Yard crew', '03-03', '03-06', 100, 480],
    ['blast', 'Blast hull', 'Painter', '03-07', '03-12', 80, 1350],
    ['keel', 'Rebed keel', 'Shipwright', '03-10', '03-18', 30, 2900],
    ['shaft', 'Align shaft', 'Engineer', '03-13', '03-17', 10, 760],
    ['mast', 'Step mast', 'Rigger', '03-19', '03-24', 0, 1120],
    ['foul', 'Antifoul', 'Painter', '03-25', '04-02', 0, 940],
  ].map(([id, name, trade, start, end, progress, cost]) => ({ id, name, trade, start: `2031-${start}`, end: `2031-${end}`, progress, cost })),
  job: (id) => refit.jobs.find((job) => job.id === id),
  tasks: () => refit.jobs.map((job) => ({ ...job })),
  matching: (text, trade) => refit.jobs.filter((job) => job.name.toLowerCase().includes(text.toLowerCase()) && (!trade || job.trade === trade)),
  add: (job) => refit.jobs.push({ id: `job${refit.jobs.length}`, start: '2031-04-03', end: '2031-04-07', progress: 0, ...job }),
  subtotal: () => refit.jobs.reduce((sum, job) => sum + job.cost, 0),
};
const pounds = (amount) => `£${amount.toLocaleString('en-GB')}`;
const tradeOptions = TRADES.map((trade) => `<option>${trade}</option>`).join('');

function route(draw) {
  const show = () => {
    const views = [...document.querySelectorAll('main > section')];
    const current = views.find((view) => `#/${view.id}` === location.hash) ?? views[0];
    for (const view of views) view.hidden = view !== current;
    draw(current.id);
  };
  addEventListener('hashchange', show);
  show();
}
