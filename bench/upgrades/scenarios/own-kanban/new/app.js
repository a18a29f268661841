const ICONS = {
  columns: 'M2 2h5v12H2zM9 2h5v8H9z', clock: 'M8 4v4h3M8 1a7 7 0 1 0 .1 0', box: 'M2 3h12v3H2zM3 6v8h10V6', star: 'M8 1l4 13L1 6h14L4 14z',
  lens: 'M7 2a5 5 0 1 0 .1 0M11 11l4 4', cross: 'M3 3l10 10M13 3L3 13', check: 'M2 8l4 5 8-10', at: 'M11 5v5h4a7 7 0 1 0-4 4M8 5a3 3 0 1 0 .1 0',
  plane: 'M1 2l14 6-14 6 3-6z', left: 'M10 3L5 8l5 5', right: 'M6 3l5 5-5 5', pencil: 'M2 14l1-4 8-8 3 3-8 8z', bubble: 'M2 2h12v9H7l-5 3z',
  link: 'M6 5H2v6h4M10 5h4v6h-4M5 8h6', bin: 'M2 4h12M4 4v10h8V4', plus: 'M8 2v12M2 8h12',
};
const icon = (name) => `<svg class="h-4 w-4" viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
const iconButton = (cmd, name, label, extra = '') => `<button class="p-1 rounded${extra}" aria-label="${label}" data-cmd="${cmd}">${icon(name)}</button>`;
let current, column;
const form = $('#card-dialog form');
const filters = $('#filters');
const cardHtml = (c) => `
  <li class="flex flex-col gap-1 p-2 rounded bg-white" data-testid="task-LW-${c.id}" data-id="${c.id}">
    <div class="flex items-center justify-between text-xs"><span>LW-${c.id}</span><span class="p-1 rounded bg-slate-100">${c.tag}</span></div>
    <h3 class="font-medium">${esc(c.title)}</h3>
    <div class="flex gap-3 text-xs"><span class="font-medium">${c.owner}</span><span class="rounded bg-slate-100">${c.points} pts</span>
      ${c.start ? `<time>Starts ${c.start}</time>` : ''}</div>
    <div class="flex justify-between">
      <div class="flex gap-1">
        ${iconButton('thread', 'bubble', 'Open discussion')}${iconButton('edit', 'pencil', 'Change details')}${iconButton('link', 'link', 'Copy link')}
        ${c.column === 'doing' ? '' : iconButton('trash', 'bin', 'Move to trash', ' text-red-600')}
      </div>
      <div class="flex gap-1">${iconButton('left', 'left', 'Move left')}${iconButton('right', 'right', 'Move right')}</div>
    </div>
  </li>`;

function render() {
  $('#lanes').innerHTML = COLUMNS.map(({ key, name }) => `
    <section class="flex-1 p-2 rounded bg-slate-100" id="column-${key}" data-column="${key}">
      <header class="flex items-center justify-between">
        <div class="flex items-center gap-1"><h2 class="font-medium">${name}</h2><span class="p-1 rounded text-xs bg-white">${board.visible(key).length}</span></div>
        ${iconButton('add', 'plus', `New task in ${name}`)}
      </header>
      <ul class="flex flex-col gap-3 p-1">${board.visible(key).map(cardHtml).join('')}</ul>
    </section>`).join('');
}
function done(message) {
  $('[role=status]').textContent = message;
  $('#activity-view ol').insertAdjacentHTML('afterbegin', `<li class="p-2 rounded">${esc(message)}</li>`);
  render();
}
const showComments = () => ($('#comments-dialog ul').innerHTML = current.comments.map((text) => `<li class="p-2 rounded bg-slate-100">${esc(text)}</li>`).join(''));

const commands = {
  add() { form.reset(); $('#card-dialog').showModal(); },
  edit() {
    for (const key of ['title', 'owner', 'points', 'start']) form.elements[key].value = current[key] ?? '';
    $('#card-dialog').showModal();
  },
  left() { board.move(current, -1); done(`LW-${current.id} moved`); },
  right() { board.move(current, 1); done(`LW-${current.id} moved`); },
  link() { done(`Link to LW-${current.id} is ready to paste`); },
  trash() { board.remove(current); done(`LW-${current.id} deleted`); },
  thread() { $('#comments-dialog h2').textContent = current.title; showComments(); $('#comments-dialog').showModal(); },
  mention() { $('textarea').value += '@'; },
  close() { $('dialog[open]').close(); },
  reset() { filters.reset(); filters.oninput(); },
  star() { done('Board added to favourites'); },
  sweep() { board.visible('done').forEach((c) => board.remove(c)); done('Finished cards archived'); },
};
document.onclick = ({ target }) => {
  const button = target.closest('[data-cmd]');
  if (!button) return;
  if (button.closest('#lanes')) {
    current = board.card(button.closest('li')?.dataset.id);
    column = button.closest('section').dataset.column;
  }
  commands[button.dataset.cmd]();
};
form.onsubmit = (event) => {
  event.preventDefault();
  const fields = Object.fromEntries(new FormData(form));
  if (current) Object.assign(current, fields);
  else board.add({ ...fields, column });
  commands.close();
  done('Card saved');
};
$('#comments-dialog form').onsubmit = (event) => {
  event.preventDefault();
  current.comments.push(event.target.comment.value);
  event.target.reset();
  showComments();
};
filters.onsubmit = (event) => event.preventDefault();
filters.oninput = () => { board.filter = Object.fromEntries(new FormData(filters)); render(); };
onhashchange = () => {
  $('#board-view').hidden = location.hash === '#/history';
  $('#activity-view').hidden = location.hash !== '#/history';
};
for (const element of document.querySelectorAll('[data-icon]')) element.innerHTML = icon(element.dataset.icon);
filters.owner.innerHTML += options(PEOPLE);
form.owner.innerHTML = options(PEOPLE);
render();
