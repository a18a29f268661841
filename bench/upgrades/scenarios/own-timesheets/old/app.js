const field = (text, control) => h('label.field', text, control);
const button = (text, onclick) => h('button.btn', { onclick }, text);
const head = (...names) => h('thead', h('tr', names.map((name) => h('th', name))));

function timesheet() {
  const project = select(PROJECTS), day = select(DAYS);
  const hours = h('input', { type: 'number' }), pause = h('input', { type: 'number' });
  const note = h('input', { placeholder: 'What did you work on?' }), billable = h('input', { type: 'checkbox', checked: '' });
  const add = () => addEntry({ project: project.value, day: day.value, hours: hours.value - pause.value / 60, note: note.value, billable: billable.checked });
  return [
    h('h1', 'My timesheet'),
    h('div.weeknav', button('Previous week', () => set({ week: state.week - 1 })), h('strong', `Week ${state.week}`), button('Next week', () => set({ week: state.week + 1 }))),
    h('div.entry-form', field('Project', project), field('Day', day), field('Hours', hours), field('Break (minutes)', pause), note, field('Billable', billable), button('Add entry', add)),
    h('table.entries', head('Day', 'Project', 'Notes', 'Charged', 'Hours', ''),
      h('tbody', shown().map((entry) => h('tr', h('td', entry.day), h('td', entry.project), h('td', entry.note), h('td', entry.billable ? 'Yes' : 'No'), h('td', entry.hours.toFixed(1)),
        h('td', button('Duplicate', () => addEntry(entry)), button('Delete', () => removeEntry(entry)))))),
      h('tfoot', h('tr', h('th', { colspan: 4 }, 'Total'), h('td.total', sum(shown()))))),
    h('div.actions',
      button('Copy last week', () => state.entries.filter((entry) => entry.week === state.week - 1).forEach((entry) => addEntry({ ...entry, week: state.week }))),
      button('Print', () => print()),
      button('Submit for approval', () => set({ dialog: () => ask('Submit timesheet', 'Note to approver', 'Send', submitWeek) }))),
  ];
}

function ask(title, label, action, done) {
  const text = h('textarea');
  return h('div.modal', { role: 'dialog' }, h('h2', title), field(label, text), button('Cancel', () => set({ dialog: null })), button(action, () => done(text.value)));
}

function approvals() {
  const rows = () => matching().map((sheet) => h('tr', h('td', sheet.person), h('td', sheet.team), h('td', sheet.hours), h('td', h('span.badge', sheet.state), ' ', sheet.reason),
    h('td', button('Approve', () => decide(sheet, { state: 'Approved' })),
      button('Reject', () => set({ dialog: () => ask(sheet.person, 'Reason', 'Confirm', (reason) => decide(sheet, { state: 'Returned', reason })) })))));
  const body = h('tbody', rows());
  const oninput = (event) => { state.query = event.target.value; body.replaceChildren(...rows()); };
  return [h('h1', 'Pending approvals'), h('input', { placeholder: 'Search employees', value: state.query, oninput }), h('table', head('Employee', 'Team', 'Hours', 'Status', ''), body)];
}

function preferences() {
  const target = h('input', { type: 'number', value: state.target ?? 40 }), start = select(['Monday', 'Sunday']), remind = h('input', { type: 'checkbox' });
  const save = async () => {
    const { ok } = await api('preferences', 'PUT', { target: target.value, start: start.value, remind: remind.checked });
    set({ target: target.value, message: ok ? 'Preferences saved' : 'Something went wrong' });
  };
  return [h('h1', 'Preferences'), field('Contracted hours', target), field('Week starts on', start), field('Email me on Fridays', remind), button('Save', save)];
}

function app() {
  const view = { '#approvals': approvals, '#preferences': preferences }[location.hash] ?? timesheet;
  return [
    h('header', h('b', 'Tallyhour'), h('nav', h('a', { href: '#timesheet' }, 'Timesheet'), h('a', { href: '#approvals' }, 'Approvals'), h('a', { href: '#preferences' }, 'Preferences'))),
    h('main', state.message && h('p.flash', { role: 'status' }, state.message), view()),
    state.dialog?.(),
  ];
}
