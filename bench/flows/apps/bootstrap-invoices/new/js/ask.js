const dialog = document.querySelector('#question');

export function ask({ title, body, yes }, onYes) {
  dialog.querySelector('.modal-title').textContent = title;
  dialog.querySelector('.modal-body').textContent = body;
  const button = dialog.querySelector('#question-yes');
  button.textContent = yes;
  button.onclick = onYes;
  bootstrap.Modal.getOrCreateInstance(dialog).show();
}
