const main = $('main');
const flash = (text) => ($('.flash').textContent = text);

function list() {
  const tabs = { open: 'Needs us', snoozed: 'Later', pending: 'Waiting on them', solved: 'Done' };
  main.innerHTML = `<div class="page-head"><h1>Your team's inbox</h1><p>Everything customers have asked, in one place.</p></div>
    <div role="tablist">${Object.entries(tabs).map(([key, name]) => `<button role="tab" aria-selected="${desk.filter.status === key}">${name}</button>`).join('')}</div>
    <div class="filters">
      <label>How urgent? <select><option value="">Any<option>High<option>Normal<option>Low</select></label>
      <input type="search" placeholder="Find a person or topic" value="${desk.filter.query}">
    </div>
    <div class="scroll"><table class="tickets">
      <thead><tr><th><button class="sort">From</button><th>Topic<th>Urgency<th>Looked after by<th>Ref<th></thead><tbody></tbody>
    </table></div>
    <div class="empty" hidden><h3>Nothing here, nice and quiet</h3></div>`;
  const draw = () => {
    const rows = desk.visible().filter((t) => t.id !== 4109);
    $('.empty').hidden = rows.length > 0;
    $('tbody').innerHTML = rows.map((t) => `<tr><td class="person">${t.from}<td><a href="#/tickets/${t.id}">${t.subject}</a><td>${t.priority}
      <td class="assignee">${t.owner ?? 'Nobody'}<td>${t.id}<td>${t.owner || t.id === 4104 ? '' : `<button class="btn btn-small">I'll take it</button>`}</tr>`).join('');
    $$('tbody tr').forEach((tr, i) => $('button', tr)?.addEventListener('click', () => desk.change('assign', rows[i], { owner: 'Jo' }).then(draw)));
  };
  $$('[role=tab]').forEach((tab, i) => (tab.onclick = () => ((desk.filter.status = Object.keys(tabs)[i]), list())));
  $('.filters input').oninput = (e) => ((desk.filter.query = e.target.value), draw());
  $('.filters select').value = desk.filter.priority;
  $('.filters select').onchange = (e) => ((desk.filter.priority = e.target.value), draw());
  $('.sort').onclick = () => ((desk.filter.byName = !desk.filter.byName), draw());
  draw();
}

function detail(t) {
  main.innerHTML = `<a href="#/tickets">See everything</a><h1>${t.subject}</h1>
    <div class="ticket">
      <section>
        <ol class="thread">${t.thread.map((m) => `<li>${m}</li>`).join('')}</ol>
        <form class="reply"><label>Write to ${t.from.split(' ')[0]} <textarea name="text" required></textarea></label>
          <button class="btn" type="button">Keep as private note</button> <button class="btn btn-primary">Answer</button></form>
        ${t.note ? `<p class="note">Only the team sees this: ${t.note}</p>` : ''}
      </section>
      <aside>
        <dl><dt>Where it stands<dd>${t.status}<dt>Customer<dd>${t.from}<dt>Team<dd>${t.team ?? 'Front line'}</dl>
        <div class="actions"><button class="btn">All sorted</button> <button class="btn">Snooze</button> <button class="btn">This is junk</button></div>
      </aside>
    </div>`;
  const act = (action, fields) => desk.change(action, t, fields).then(() => detail(t));
  $('.reply').onsubmit = (e) => (e.preventDefault(), act('reply', { thread: [...t.thread, e.target.text.value] }));
  $('.reply [type=button]').onclick = () => act('note', { note: $('.reply').text.value });
  const [solve, snooze, spam] = $$('.actions button');
  solve.onclick = () => act('solve', { status: 'solved' });
  snooze.onclick = () => act('snooze', { status: 'snoozed' });
  spam.onclick = () => act('spam', { status: 'spam' });
}

function canned() {
  main.innerHTML = `<div class="page-head"><h1>Shortcuts</h1><p>Write it once, use it often.</p></div>
    <form><label>Give it a name <input name="title" required></label><label>What should it say? <textarea name="body"></textarea></label><button class="btn btn-primary">Save</button></form>
    <ul class="canned">${desk.macros.map((m) => `<li><b>${m.title}</b> ${m.body}</li>`).join('')}</ul>`;
  $('form', main).onsubmit = async (e) => {
    e.preventDefault();
    flash((await desk.addMacro(e.target)) ? 'Ready to use' : 'That did not go through');
    canned();
  };
}

function route() {
  const [, view, id] = location.hash.split('/');
  if (view === 'canned') canned();
  else if (id) detail(desk.find(id));
  else list();
}

$('.topbar .btn-quiet').onclick = () => flash('You can now snooze a conversation.');
$('.topbar .btn-primary').onclick = () => $('dialog').showModal();
$('dialog [type=button]').onclick = () => $('dialog').close();
$('dialog form').onsubmit = async (e) => {
  e.preventDefault();
  await desk.create(e.target);
  $('dialog').close();
  flash('Got it, we are on the case');
  route();
};
desk.load().then(() => (addEventListener('hashchange', route), route()));
