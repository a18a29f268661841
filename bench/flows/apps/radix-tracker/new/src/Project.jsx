import { Tabs } from 'radix-ui';
import { useState } from 'react';
import { api } from './api.js';
import { Confirm } from './Confirm.jsx';

export function Project({ announce }) {
  const [name, setName] = useState('Web shop');
  const [editing, setEditing] = useState(false);
  const [url, setUrl] = useState('');

  async function rename(event) {
    event.preventDefault();
    await api('PATCH', '/project', { name });
    setEditing(false);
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
      <Tabs.Root defaultValue="general">
        <Tabs.List aria-label="Project settings">
          <Tabs.Trigger value="general">General</Tabs.Trigger>
          <Tabs.Trigger value="usage">Usage</Tabs.Trigger>
          <Tabs.Trigger value="integrations">Integrations</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="general">
          {editing ? (
            <form onSubmit={rename}>
              <label htmlFor="name">Project name</label>
              <input id="name" value={name} onChange={(event) => setName(event.target.value)} />
              <button>Save</button>
            </form>
          ) : (
            <div className="toolbar">
              <span>Project name</span>
              <strong>{name}</strong>
              <button onClick={() => setEditing(true)}>Edit</button>
            </div>
          )}
          <Confirm
            title="Leave project?"
            description="You are the last owner. The project and its 3 issues will be deleted for everyone."
            action="Leave"
            onConfirm={leave}
          >
            <button>Leave project</button>
          </Confirm>
        </Tabs.Content>
        <Tabs.Content value="usage">
          <p>Attachments take up 1.2 GB.</p>
        </Tabs.Content>
        <Tabs.Content value="integrations">
          <form onSubmit={addWebhook}>
            <input placeholder="Webhook URL" value={url} onChange={(event) => setUrl(event.target.value)} />
            <button>Create webhook</button>
          </form>
        </Tabs.Content>
      </Tabs.Root>
    </>
  );
}
