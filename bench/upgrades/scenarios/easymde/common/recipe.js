const form = document.querySelector('#recipe');

form.addEventListener('submit', (event) => {
  event.preventDefault();
  document.querySelector('#outcome').textContent = `Published ${form.dish.value} for ${form.serves.value}`;
});

document.querySelector('#photo').addEventListener('click', async () => {
  const { file, error } = await (await fetch('/api/photo.json', { method: 'POST' })).json();
  const item = document.createElement('li');
  item.className = error ? 'attachment failed' : 'attachment stored';
  item.textContent = error ? `${file}: ${error}` : `${file} attached`;
  document.querySelector('#attachments').append(item);
});

document.body.dataset.ready = 'true';
