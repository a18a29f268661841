const STAGES = ['Discovery', 'Proposal', 'Negotiation'];
const flash = (text) => ($('#flashes').innerHTML = `<div class="flash flash-success">${text}</div>`);

const views = {
  leads: () => `
    <div class="page-head"><h1>Leads</h1>
      <button class="btn btn-primary" data-do="open">New lead</button>
      <button class="btn" id="export-leads" data-do="export">Export leads</button></div>
    <div class="filters">
      <input type="search" name="query" placeholder="Search leads" value="${db.query}">
      <label for="lead-status">Lead status</label>
      <select id="lead-status" name="status"><option value="">Any</option>${options(['new', 'contacted', 'qualified'])}</select></div>
    <table id="leads-table"><thead><tr><th>Name</th><th>Account</th><th>Status</th><th>Owner</th><th>Source</th><th></th></tr></thead><tbody></tbody></table>
    <p class="lead-count"></p>`,
  deals: () => `
    <div class="page-head"><h1>Deals</h1><span>Pipeline value <b data-testid="pipeline-value">${money(sum(db.deals))}</b></span></div>
    <div class="pipeline">${STAGES.map((stage, index) => `
      <section class="stage" data-stage="${stage.toLowerCase()}"><h2>${stage}</h2>
        ${db.deals.filter((deal) => deal.stage === index).map((deal) => `
          <div class="deal-card" data-id="${deal.id}"><h3>${deal.title}</h3>
            <p><span class="account">${deal.company}</span> · <span class="amount">${money(deal.amount)}</span></p>
            ${index < 2 ? '<button data-do="advance">Advance</button>' : '<button data-do="won">Mark won</button>'}
            <button data-do="lost">Mark lost</button></div>`).join('')}
      </section>`).join('')}</div>`,
  tasks: () => `
    <div class="page-head"><h1>Tasks</h1><span><b id="open-tasks">${db.tasks.filter((task) => !task.done).length}</b> open</span></div>
    <form id="task-form"><input name="text" placeholder="Add a task" required>
      <label>Due <select name="due">${options(['Mon', 'Tue', 'Wed', 'Thu', 'Fri'])}</select></label> <button>Add</button></form>
    <ul class="task-list">${db.tasks.map((task) => `
      <li data-id="${task.id}"><label><input type="checkbox" data-do="toggle" ${task.done ? 'checked' : ''}> ${task.text}</label> <small>${task.due}</small></li>`).join('')}</ul>`,
};

function rows() {
  const leads = shownLeads();
  $('#leads-table tbody').innerHTML = leads.map((lead) => `
    <tr class="lead-row" data-id="${lead.id}"><td>${lead.name}</td><td>${lead.company}</td><td><span class="badge">${lead.status}</span></td>
      <td>${lead.owner}</td><td>${lead.source}</td>
      <td><button class="btn-link" data-do="convert">Convert</button> <button class="btn-link" data-do="disqualify">Disqualify</button></td></tr>`).join('');
  $('.lead-count').textContent = `Showing ${leads.length} of ${db.leads.length}`;
}

function render() {
  const view = location.hash.slice(2) || 'leads';
  $('#content').innerHTML = views[view]();
  $('[aria-current]')?.removeAttribute('aria-current');
  $(`#nav-${view}`).setAttribute('aria-current', 'page');
  if (view !== 'leads') return;
  $('#lead-status').value = db.status;
  rows();
}

const actions = {
  open() {
    $('#lead-dialog').innerHTML = `<form id="lead-form"><h2>New lead</h2>
      <label for="lead-name">Full name</label><input id="lead-name" name="name" required>
      <label for="lead-account">Account</label><input id="lead-account" name="company" required>
      <label for="lead-phone">Phone</label><input id="lead-phone" name="phone" type="tel">
      <label for="lead-source">Lead source</label><select id="lead-source" name="source">${options(SOURCES)}</select>
      <label for="lead-owner">Owner</label><select id="lead-owner" name="owner">${options(OWNERS)}</select>
      <p><button type="button" data-do="close">Cancel</button> <button class="btn-primary">Save lead</button></p></form>`;
    $('#lead-dialog').showModal();
  },
  close: () => $('#lead-dialog').close(),
  export: async () => flash(`${(await api('leads')).length} rows exported`),
  convert: async (id) => flash(`${(await convert(id)).company} is now in the pipeline`),
  disqualify: (id) => change('leads', id, { status: 'disqualified' }),
  advance: (id) => change('deals', id, { stage: byId('deals', id).stage + 1 }),
  won: async (id) => (flash(`${(await change('deals', id, { outcome: 'won' })).title} won`), drop('deals', id)),
  lost: async (id) => (flash(`${(await change('deals', id, { outcome: 'lost' })).title} lost`), drop('deals', id)),
  toggle: (id) => change('tasks', id, { done: !byId('tasks', id).done }),
};

addEventListener('click', async ({ target }) => {
  if (!target.dataset.do) return;
  await actions[target.dataset.do](target.closest('[data-id]')?.dataset.id);
  render();
});
addEventListener('input', ({ target }) => {
  if (!target.closest('.filters')) return;
  db[target.name] = target.value;
  rows();
});
addEventListener('submit', async (event) => {
  event.preventDefault();
  const fields = Object.fromEntries(new FormData(event.target));
  if (event.target.matches('#task-form')) await add('tasks', { ...fields, done: false });
  else {
    await add('leads', { ...fields, status: 'new' });
    actions.close();
    flash(`${fields.name} added`);
  }
  render();
});
load().then(() => (addEventListener('hashchange', render), render()));
