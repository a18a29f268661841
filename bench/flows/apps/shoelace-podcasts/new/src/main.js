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
  notify('Show details saved');
});

onSubmit('#invite', async ({ email }) => {
  await api('POST', '/team', { email });
  $('#team').append(Object.assign(document.createElement('li'), { textContent: email }));
});

$('#sync').addEventListener('click', async () => {
  await api('POST', '/directories/sync');
  notify('Directories queued for sync');
});

$('#open-team').addEventListener('click', () => $('#team-drawer').show());
$('#recommend').addEventListener('click', () => api('POST', '/survey', { recommends: true }));
for (const button of document.querySelectorAll('[data-close]')) {
  button.addEventListener('click', () => button.closest('sl-dialog').hide());
}
