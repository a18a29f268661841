const STAGES = ['Scoping', 'Quoted', 'Closing'];
const snack = (text) => ($('.snackbars').innerHTML = `<div class="snackbar"><span class="snackbar__text">${text}</span></div>`);
const field = (label, control) => `<div class="field"><label><span class="field__label">${label}</span> ${control}</label></div>`;

const views = {
  prospects: () => `
    <header class="view__header"><h1>Prospects</h1><p class="view__tally"></p>
      <button class="button" id="import-prospects" data-do="import">Import prospects</button>
      <button class="button button--primary" data-do="open">Add prospect</button></header>
    <div class="refine">
      ${field('Rep', `<select name="owner"><option value="">Anyone</option>${options(OWNERS)}</select>`)}
      ${field('Lifecycle', `<select name="status"><option value="">Any</option>${options(['new', 'contacted', 'qualified'])}</select>`)}
      <input type="search" name="query" aria-label="Find a prospect" placeholder="Name or organisation" value="${db.query}"></div>
    <div class="table-wrap"><table id="prospects-table"><thead><tr><th>Person</th><th>Organisation</th><th>Rep</th><th>Channel</th><th>Lifecycle</th><th></th></tr></thead><tbody></tbody></table></div>`,
  opportunities: () => `
    <header class="view__header"><h1>Opportunities</h1>
      <div class="metric">Weighted <b data-testid="forecast-weighted">${money(db.deals.reduce((total, deal) => total + (deal.amount * (deal.stage + 1)) / 4, 0))}</b></div>
      <div class="metric">Open total <b data-testid="forecast-total">${money(sum(db.deals))}</b></div></header>
    <div class="board">${STAGES.map((stage, index) => `
      <section class="board__lane" data-phase="${stage.toLowerCase()}"><h2>${stage}</h2><div class="board__cards">
        ${db.deals.filter((deal) => deal.stage === index).map((deal) => `
          <article class="opportunity" data-id="${deal.id}"><small class="opportunity__org">${deal.company}</small><h3>${deal.title}</h3>
            <p class="opportunity__value">${money(deal.amount)}</p>
            <footer>${deal.id === 8 ? '' : '<button data-do="lost">Close as lost</button>'}
            ${index < 2 ? '<button data-do="advance">Next phase</button>' : '<button data-do="won">Close as won</button>'}</footer></article>`).join('')}
      </div></section>`).join('')}</div>`,
  'follow-ups': () => `
    <header class="view__header"><h1>Follow-ups</h1>
      <span><b id="follow-ups-done">${db.tasks.filter((task) => task.done).length}</b> done</span>
      <span><b id="follow-ups-pending">${db.tasks.filter((task) => !task.done).length}</b> pending</span></header>
    <ul class="follow-ups">${db.tasks.filter((task) => task.id !== 3).map((task) => `
      <li data-id="${task.id}"><label><input type="checkbox" data-do="toggle" ${task.done ? 'checked' : ''}> ${task.text}</label>
        <small>${task.due}</small> <button data-do="remind">Remind me</button></li>`).join('')}</ul>
    <form class="composer"><input name="text" aria-label="Follow-up" placeholder="What needs doing next?" required>
      <label>Due <select name="due">${options(['Mon', 'Tue', 'Wed', 'Thu', 'Fri'])}</select></label> <button>Schedule</button></form>`,
  organisations: () => `
    <header class="view__header"><h1>Organisations</h1></header>
    <ul>${[...new Set(db.leads.map((lead) => lead.company))].map((company) => `<li>${company}</li>`).join('')}</ul>`,
};

function rows() {
  const leads = shownLeads();
  $('#prospects-table tbody').innerHTML = leads.map((lead) => `
    <tr class="prospect" data-id="${lead.id}"><td>${lead.name}</td><td>${lead.company}</td><td>${lead.owner}</td><td>${lead.source}</td>
      <td><span class="chip">${lead.status}</span></td>
      <td><div class="prospect__actions"><button data-do="disqualify">Not a fit</button> <button data-do="convert">Start opportunity</button></div></td></tr>`).join('');
  $('.view__tally').textContent = `Showing ${leads.length} of ${db.leads.length}`;
}

function render() {
  const view = location.hash.slice(2) || 'prospects';
  $('.view').innerHTML = views[view]();
  $('[aria-current]')?.removeAttribute('aria-current');
  $(`[href="#/${view}"]`).setAttribute('aria-current', 'page');
  if (view !== 'prospects') return;
  for (const name of ['status', 'owner']) $(`.refine [name=${name}]`).value = db[name];
  rows();
}

const actions = {
  open() {
    $('.sheet').innerHTML = `<form class="sheet__form"><h2>Add prospect</h2>
      ${field('Full name', '<input name="name" required>')}
      ${field('Organisation', '<input name="company" required>')}
      ${field('Job title', '<input name="jobTitle">')}
      ${field('Rep', `<select name="owner">${options(OWNERS)}</select>`)}
      ${field('Channel', `<select name="source">${options(SOURCES)}</select>`)}
      <footer><button class="button--primary">Create</button> <button type="button" data-do="close">Cancel</button></footer></form>`;
    $('.sheet').showModal();
  },
  close: () => $('.sheet').close(),
  async import() {
    await add('leads', { name: 'Greta Solvik', company: 'Tessaly Mills', status: 'new', owner: OWNERS[0], source: 'Website' });
    snack('1 row imported from the web form');
  },
  convert: async (id) => snack(`${(await convert(id)).company} is now in the pipeline`),
  disqualify: (id) => change('leads', id, { status: 'disqualified' }),
  advance: (id) => change('deals', id, { stage: byId('deals', id).stage + 1 }),
  won: async (id) => (snack(`${(await change('deals', id, { outcome: 'won' })).title} won`), drop('deals', id)),
  lost: async (id) => (snack(`${(await change('deals', id, { outcome: 'lost' })).title} lost`), drop('deals', id)),
  toggle: (id) => change('tasks', id, { done: !byId('tasks', id).done }),
  remind: async (id) => (await api('reminders', 'POST', { task: id }), snack('Reminder set')),
};

addEventListener('click', async ({ target }) => {
  if (!target.dataset.do) return;
  await actions[target.dataset.do](target.closest('[data-id]')?.dataset.id);
  render();
});
addEventListener('input', ({ target }) => {
  if (!target.closest('.refine')) return;
  db[target.name] = target.value;
  rows();
});
addEventListener('submit', async (event) => {
  event.preventDefault();
  const fields = Object.fromEntries(new FormData(event.target));
  if (event.target.matches('.composer')) await add('tasks', { ...fields, done: false });
  else {
    await add('leads', { ...fields, status: 'new' });
    actions.close();
    snack(`${fields.name} added`);
  }
  render();
});
load().then(() => {
  byId('deals', 9).amount = 2140;
  byId('deals', 7).amount = 31260;
  addEventListener('hashchange', render);
  render();
});
