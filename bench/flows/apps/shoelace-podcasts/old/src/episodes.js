import { $, api, notify } from './shared.js';

let episodes = [
  { id: 31, title: 'Sourdough myths', status: 'Published' },
  { id: 32, title: 'A year of pickles', status: 'Published' },
  { id: 33, title: 'Stock from scraps', status: 'Draft' },
];

async function publish(episode) {
  await api('PATCH', `/episodes/${episode.id}`, { status: 'Published' });
  episode.status = 'Published';
  render();
}

async function add() {
  await api('POST', '/episodes');
  episodes.push({ id: 34, title: 'Untitled episode', status: 'Draft' });
  render();
}

const actions = {
  publish,
  async pin(episode) {
    await api('PUT', '/show/pinned', { episode: episode.id });
    episodes = [episode, ...episodes.filter((other) => other !== episode)];
    render();
  },
  async transcribe(episode) {
    await api('POST', `/episodes/${episode.id}/transcript`);
    notify('Transcript requested');
  },
  async delete(episode) {
    await api('DELETE', `/episodes/${episode.id}`);
    episodes = episodes.filter((other) => other !== episode);
    render();
  },
};

function card({ id, title, status }) {
  return `
    <sl-card class="episode" data-id="${id}">
      <h3>${title}</h3>
      <sl-badge variant="neutral">${status}</sl-badge>
      ${status === 'Draft' ? '<sl-button size="small" data-action="publish">Publish</sl-button>' : ''}
      <sl-button size="small" data-action="pin">Pin</sl-button>
      <sl-button size="small" data-action="transcribe">Transcribe</sl-button>
      <sl-button size="small" variant="danger" data-action="delete">Delete</sl-button>
    </sl-card>`;
}

function render() {
  $('#episodes').innerHTML = episodes.map(card).join('');
}

function act(control) {
  const episode = episodes.find(({ id }) => id === Number(control.closest('.episode').dataset.id));
  actions[control.dataset.action](episode);
}

$('#episodes').addEventListener('click', ({ target }) => target.matches('sl-button[data-action]') && act(target));
$('#add').addEventListener('click', add);
render();
