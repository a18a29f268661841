const SETTINGS = {
  name: 'North greenhouse',
  target: 21,
  vents: true,
  sensors: { soil: 'bed-4', air: 'roof-1' },
  crops: ['okra', 'basil', 'pepper'],
};

const SCHEMA = { type: 'object', properties: { target: { type: 'number', maximum: 35 } } };

function wireUp(read, publishButton) {
  publishButton.addEventListener('click', async () => {
    const response = await fetch('/api/publish.json', { method: 'POST', body: JSON.stringify(read()) });
    const { published } = await response.json();
    const notice = document.querySelector('#notice');
    notice.className = published ? 'notice ok' : 'notice failed';
    notice.textContent = published ? 'Settings published' : 'Settings not published';
  });
  document.body.dataset.ready = 'true';
}

function preview(json) {
  document.querySelector('#preview').textContent = JSON.stringify(json);
}
