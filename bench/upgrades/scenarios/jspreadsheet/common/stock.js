const parts = [
  ['Brake pads', 'Front', 14, '2031-05-06', false, false],
  ['Inner tubes', 'Back', 32, '2031-05-06', false, false],
  ['Chain links', 'Cellar', 7, '2031-05-07', true, false],
  ['Spokes', 'Back', 90, '2031-05-07', false, true],
  ['Bells', 'Front', 3, '2031-05-08', true, false],
  ['Saddles', 'Cellar', 5, '2031-05-08', false, false],
  ['Pedals', 'Back', 11, '2031-05-09', false, false],
];

function start(sheet) {
  const [add, submit] = document.querySelectorAll('body > p > button');
  add.addEventListener('click', () => sheet.insertRow(['New part', 'Front', 0], 0, true));
  submit.addEventListener('click', async () => {
    const { receipt } = await (await fetch('/api/count.json', { method: 'POST' })).json();
    document.querySelector('#result').innerHTML = receipt
      ? `<p class="banner">Count received: <strong class="receipt">${receipt}</strong></p>`
      : '<p class="banner">Count rejected: <strong class="reason">period closed</strong></p>';
  });
  document.body.dataset.ready = 'true';
}
