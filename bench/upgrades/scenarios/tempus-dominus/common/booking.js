document.querySelector('#booking').addEventListener('submit', async (event) => {
  event.preventDefault();
  const { court } = await (await fetch('/api/reserve.json', { method: 'POST' })).json();
  document.querySelector('#answer').innerHTML = court
    ? `<div class="alert alert-success" role="alert">Court ${court} is reserved for you.</div>`
    : '<div class="alert alert-warning" role="alert">No court could be reserved for you.</div>';
});

document.body.dataset.ready = 'true';
