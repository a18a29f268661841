let current, column;
const form = $('.card-form');
const cardHtml = (c) => `
  <article class="card" data-testid="card-${c.id}" data-id="${c.id}">
    <span class="card-title">${esc(c.title)}</span>
    <div class="card-meta">LW-${c.id} <span class="tag">${c.tag}</span> <span class="points">${c.points} pts</span> <span class="assignee">${c.owner}</span>
      ${c.due ? `<time>Due ${c.due}</time>` : ''}</div>
    <div class="card-actions">
      <button class="btn" data-action="back">Back</button> <button class="btn" data-action="advance">Advance</button>
      <button class="btn" data-action="edit">Edit</button> <button class="btn" data-action="comments">Comments</button>
      <button class="btn" data-action="duplicate">Duplicate</button> <button class="btn btn-danger" data-action="delete">Delete</button>
    </div>
  </article>`;

function render() {
  $('.board').innerHTML = COLUMNS.map(({ key, name }) => `
    <section class="column" id="column-${key}" data-column="${key}">
      <div class="column-header"><h2>${name}</h2><span class="column-count">${board.visible(key).length}</span></div>
      ${board.visible(key).map(cardHtml).join('')}
      <button class="btn add-card" data-action="add">Add card</button>
    </section>`).join('');
}
function done(message) {
  $('.toast').textContent = message;
  $('.activity-list').insertAdjacentHTML('afterbegin', `<li>${esc(message)}</li>`);
  render();
}
const showComments = () => ($('.comment-list').innerHTML = current.comments.map((text) => `<li class="comment">${esc(text)}</li>`).join(''));

const actions = {
  add() { form.reset(); $('#card-dialog').showModal(); },
  edit() {
    for (const key of ['title', 'owner', 'points', 'due']) form.elements[key].value = current[key] ?? '';
    $('#card-dialog').showModal();
  },
  back() { board.move(current, -1); done(`LW-${current.id} moved`); },
  advance() { board.move(current, 1); done(`LW-${current.id} moved`); },
  duplicate() { board.add({ ...current, title: `${current.title} (copy)`, comments: [] }); done(`LW-${current.id} copied`); },
  delete() { board.remove(current); done(`LW-${current.id} deleted`); },
  comments() { $('#comments-dialog h2').textContent = current.title; showComments(); $('#comments-dialog').showModal(); },
};
$('.board').onclick = ({ target }) => {
  if (!target.dataset.action) return;
  current = board.card(target.closest('.card')?.dataset.id);
  column = target.closest('.column').dataset.column;
  actions[target.dataset.action]();
};
form.onsubmit = (event) => {
  event.preventDefault();
  const fields = Object.fromEntries(new FormData(form));
  if (current) Object.assign(current, fields);
  else board.add({ ...fields, column });
  $('#card-dialog').close();
  done('Card saved');
};
$('#comments-dialog form').onsubmit = (event) => {
  event.preventDefault();
  current.comments.push(event.target.comment.value);
  event.target.reset();
  showComments();
};
$('#card-cancel').onclick = () => $('#card-dialog').close();
$('#comments-close').onclick = () => $('#comments-dialog').close();
$('#card-search').oninput = $('#owner-filter').onchange = () => {
  board.filter = { text: $('#card-search').value, owner: $('#owner-filter').value };
  render();
};
$('#clear-filters').onclick = () => { $('#card-search').value = $('#owner-filter').value = ''; $('#card-search').oninput(); };
$('#share-board').onclick = () => done('Invite link sent to the team');
$('#archive-done').onclick = () => { board.visible('done').forEach((c) => board.remove(c)); done('Finished cards archived'); };
onhashchange = () => {
  $('#board-view').hidden = location.hash === '#activity';
  $('#activity-view').hidden = location.hash !== '#activity';
};
$('#owner-filter').innerHTML += options(PEOPLE);
$('#card-owner').innerHTML = options(PEOPLE);
render();
