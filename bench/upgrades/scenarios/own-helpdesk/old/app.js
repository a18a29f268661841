const main = $('main');
const flash = (text) => ($('.flash').textContent = text);

function list() {
  const tabs = { open: 'Open', pending: 'Pending', solved: 'Solved' };
  main.innerHTML = `<h1>All tickets</h1>
    <div role="tablist">${Object.entries(tabs).map(([key, name]) => `<button role="tab" aria-selected="${desk.filter.status === key}">${name}</button>`).join('')}</div>
    <div class="filters">
      <input type="search" placeholder="Search tickets" value="${desk.filter.query}">
      <label>Priority <select><option value="">Any<option>High<option>Normal<option>Low</select></label>
    </div>
    <table class="tickets">
      <thead><tr><th>No.<th>Subject<th><button class="sort">Requester</button><th>Priority<th>Assignee<th></thead><tbody></tbody>
    </table>
    <p class="empty" hidden>No tickets match your filters</p>`;
  const draw = () => {
    const rows = desk.visible();
    $('.empty').hidden = rows.length > 0;
    $('tbody').innerHTML = rows.map((t) => `<tr><td>${t.id}<td><a href="#/tickets/${t.id}">${t.subject}</a><td class="requester">${t.from}<td>${t.priority}
      <td class="assignee">${t.owner ?? 'Nobody'}<td>${t.owner ? '' : '<button class="btn btn-small">Assign to me</button>'}</tr>`).join('');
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
  main.innerHTML = `<a href="#/tickets">Back to list</a><h1>${t.subject}</h1>
    <div class="ticket">
      <section>
        <ol class="thread">${t.thread.map((m) => `<li>${m}</li>`).join('')}</ol>
        <form class="reply"><label>Your reply <textarea name="text" required></textarea></label><button class="btn btn-primary">Send reply</button></form>
      </section>
      <aside>
        <dl><dt>Requester<dd>${t.from}<dt>Status<dd>${t.status}<dt>Team<dd>${t.team ?? 'Front line'}</dl>
        <div class="actions"><button class="btn">Mark as solved</button> <button class="btn">Escalate</button> <button class="btn">Mark as spam</button></div>
      </aside>
    </div>`;
  const act = (action, fields) => desk.change(action, t, fields).then(() => detail(t));
  $('.reply').onsubmit = (e) => (e.preventDefault(), act('reply', { thread: [...t.thread, e.target.text.value] }));
  const [solve, escalate, spam] = $$('.actions button');
  solve.onclick = () => act('solve', { status: 'solved' });
  escalate.onclick = () => act('escalate', { team: 'Engineering' });
  spam.onclick = () => act('spam', { status: 'spam' });
}

function canned() {
  main.innerHTML = `<h1>Canned responses</h1>
    <ul class="canned">${desk.macros.map((m) => `<li><b>${m.title}</b> ${m.body}</li>`).join('')}</ul>
    <form><label>Title <input name="title" required></label><label>Response text <textarea name="body"></textarea></label><button class="btn btn-primary">Save</button></form>`;
  $('form', main).onsubmit = async (e) => {
    e.preventDefault();
    flash((await desk.addMacro(e.target)) ? 'Canned response saved' : 'Something went wrong');
    canned();
  };
}

function route() {
  const [, view, id] = location.hash.split('/');
  if (view === 'canned') canned();
  else if (id) detail(desk.find(id));
  else list();
}

$('.topbar button').onclick = () => $('dialog').showModal();
$('dialog [type=button]').onclick = () => $('dialog').close();
$('dialog form').onsubmit = async (e) => {
  e.preventDefault();
  await desk.create(e.target);
  $('dialog').close();
  flash('Ticket created');
  route();
};
desk.load().then(() => (addEventListener('hashchange', route), route()));
