const field = (text, control) => h('div.p-2', h('label.grid', h('span.text-xs', text), control));
const button = (text, onclick) => h('button.border.p-2', { type: 'button', onclick }, text);
const icon = (glyph, label, onclick) => h('button.p-2', { type: 'button', 'aria-label': label, onclick }, glyph);

function myTime() {
  const project = select(PROJECTS), day = select(DAYS);
  const hours = h('input', { type: 'number' }), miles = h('input', { type: 'number' });
  const note = h('input', { placeholder: 'Describe the task' }), tags = h('input', { placeholder: 'Tags, comma separated' });
  const billable = h('input', { type: 'checkbox', checked: '' }), remote = h('input', { type: 'checkbox' });
  const add = () => addEntry({ project: project.value, day: day.value, hours: +hours.value, miles: +miles.value, note: note.value, tags: tags.value, billable: billable.checked, remote: remote.checked });
  return [
    h('div.flex', h('h1', 'Your week at a glance'), icon('‹', 'Earlier', () => set({ week: state.week - 1 })), h('strong', `Week ${state.week}`), icon('›', 'Later', () => set({ week: state.week + 1 })),
      button('Hand in', () => set({ dialog: () => ask('Ready to hand in?', 'Anything your manager should know?', 'Yes, I am done', submitWeek) }))),
    h('dl.flex', h('div', h('dt', 'Logged'), h('dd', sum(shown()))), h('div', h('dt', 'Chargeable'), h('dd', sum(shown().filter((entry) => entry.billable))))),
    h('section.border', h('div.flex', note, tags),
      h('div.flex', field('When', day), field('Engagement', project), field('Time spent', hours), field('Travel (miles)', miles)),
      h('div.flex', field('Worked remotely', remote), field('Charge to client', billable), button('Log it', add))),
    h('ul.grid', shown().map((entry) => h('li.flex.border', h('div', h('b', entry.note), h('div.text-xs', `${entry.day} · ${entry.project}`, !entry.billable && ' · not charged', entry.miles > 0 && ` · ${entry.miles} miles`)),
      h('span', entry.hours.toFixed(1)), icon('⧉', 'Repeat', () => addEntry(entry)), icon('×', 'Remove', () => removeEntry(entry))))),
    h('div.flex', button('Clear this week', () => shown().forEach(removeEntry)), button('Print', () => print())),
  ];
}

function ask(title, label, action, done) {
  const text = h('textarea');
  return h('aside.fixed.border.p-2', { role: 'dialog' }, h('h2', title), field(label, text), h('div.flex', button(action, () => done(text.value)), button('Not now', () => set({ dialog: null }))));
}

function review() {
  const cards = () => matching().map((sheet) => h('article.border.p-2', h('h3', sheet.person), h('p.text-xs', `${sheet.team} · ${sheet.hours} h`), h('p', h('em', sheet.state), ' ', sheet.reason),
    h('div.flex', button('Send back', () => set({ dialog: () => ask(sheet.person, 'What needs fixing?', 'Confirm', (reason) => decide(sheet, { state: 'Returned', reason })) })),
      sheet.hours <= 40 && button('Sign off', () => decide(sheet, { state: 'Approved' })))));
  const list = h('div.flex', cards());
  const oninput = (event) => { state.query = event.target.value; list.replaceChildren(...cards()); };
  return [h('h1', 'Waiting on you'), h('div.p-2', h('input', { placeholder: 'Find a colleague', value: state.query, oninput })), list];
}

function preferences() {
  const target = h('input', { type: 'number', value: state.target ?? 40 }), start = select(['Monday', 'Sunday']), remind = h('input', { type: 'checkbox' });
  const rounding = h('input', { type: 'number', value: 15 });
  const save = async () => {
    const { ok } = await api('v2/preferences', 'PUT', { target: target.value, start: start.value, remind: remind.checked, rounding: rounding.value });
    set(ok ? { target: target.value, message: 'Preferences saved' } : { message: 'Preferences could not be stored' });
  };
  return [h('h1', 'Preferences'), h('div.grid', field('Round to nearest (minutes)', rounding), field('Weekly target', target), field('First day', start), field('End-of-week nudge', remind)), button('Save', save)];
}

function app() {
  const view = { '#/review': review, '#preferences': preferences }[location.hash] ?? myTime;
  return [
    h('div.flex', h('b', 'Tallyhour'), h('nav.flex', h('a', { href: '#/time' }, 'My time'), h('a', { href: '#/review' }, 'Team review'), h('a', { href: '#preferences' }, 'Preferences')), h('input', { placeholder: 'Jump to…' })),
    h('main.grid.p-2', view()),
    state.message && h('div.border.p-2', { role: 'status' }, state.message),
    state.dialog?.(),
  ];
}
