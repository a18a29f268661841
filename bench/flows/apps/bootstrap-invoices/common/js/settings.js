import { api, notify } from './shared.js';

document.querySelector('#settings').addEventListener('submit', async (event) => {
  event.preventDefault();
  const settings = Object.fromEntries(new FormData(event.target));
  await api('PUT', '/settings', settings);
  notify(`Saved: ${settings.currency}, net ${settings.terms}`);
});
