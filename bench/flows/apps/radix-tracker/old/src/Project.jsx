import { useState } from 'react';
import { api } from './api.js';

export function Project({ announce }) {
  const [name, setName] = useState('Web shop');
  const [url, setUrl] = useState('');

  async function rename(event) {
    event.preventDefault();
    await api('PATCH', '/project', { name });
    announce(`Renamed to ${name}`);
  }

  async function addWebhook(event) {
    event.preventDefault();
    await api('POST', '/webhooks', { url });
    announce(`Events will be posted to ${url}`);
  }

  async function leave() {
    await api('DELETE', '/project/members/me');
    announce('You left the project');
  }

  return (
    <>
      <h1>Project</h1>
      <form onSubmit={rename}>
        <label htmlFor="name">Project name</label>
        <input id="name" value={name} onChange={(event) => setName(event.target.value)} />
        <button>Save</button>
      </form>
      <button onClick={leave}>Leave project</button>
      <p>Attachments take up 1.2 GB.</p>
      <form onSubmit={addWebhook}>
        <input placeholder="Webhook URL" value={url} onChange={(event) => setUrl(event.target.value)} />
        <button>Add webhook</button>
      </form>
    </>
  );
}
