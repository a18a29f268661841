import './components.js';
import './episodes.js';
import { $, api, notify } from './shared.js';

function onSubmit(form, handle) {
  $(form).addEventListener('submit', (event) => {
    event.preventDefault();
    handle(Object.fromEntries(new FormData(event.target)));
  });
}

onSubmit('#show', async ({ title, category, website, copyright }) => {
  await api('PUT', '/show', { title, category, website, copyright });
  $('#feed-preview').textContent = [title, category, copyright].filter(Boolean).join(' · ');
  notify('Show details updated');
});

onSubmit('#invite', async ({ email }) => {
  await api('POST', '/team', { email });
  $('#team').append(Object.assign(document.createElement('li'), { textContent: email }));
});

$('#sync').addEventListener('click', async () => {
  await api('POST', '/directories/sync');
  notify('Directories synced');
});
