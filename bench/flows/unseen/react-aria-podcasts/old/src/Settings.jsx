import { useState } from 'react';
import { Button, Form, Input, Label, TextField } from 'react-aria-components';
import { api } from './api.js';

const CATEGORIES = { science: 'Science', nature: 'Nature', history: 'Natural History', kids: 'Kids & Family' };

export function Settings({ announce }) {
  const [show, setShow] = useState({ category: 'science', order: 'episodic', redirect: '', owner: '' });
  const [listing, setListing] = useState('');
  const set = (key) => (value) => setShow((current) => ({ ...current, [key]: value }));

  async function save(event) {
    event.preventDefault();
    await api('PUT', '/show', show);
    announce(`Saved: ${CATEGORIES[show.category]}, ${show.order}${show.redirect && ', redirected'}`);
  }

  async function submitToDirectories() {
    await api('POST', '/show/directories');
    setListing('Your show is listed in the directories.');
  }

  return (
    <>
      <h1>Show settings</h1>
      <Form onSubmit={save}>
        <div className="field">
          <label htmlFor="category">Category</label>
          <select id="category" value={show.category} onChange={(event) => set('category')(event.target.value)}>
            {Object.entries(CATEGORIES).map(([id, name]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </div>
        <div className="field">
          <label htmlFor="order">Episode order</label>
          <select id="order" value={show.order} onChange={(event) => set('order')(event.target.value)}>
            <option value="episodic">Newest first</option>
            <option value="serial">Oldest first</option>
          </select>
        </div>
        <TextField value={show.owner} onChange={set('owner')}>
          <Label>Owner email</Label>
          <Input />
        </TextField>
        <TextField value={show.redirect} onChange={set('redirect')}>
          <Label>Redirect feed to</Label>
          <Input />
        </TextField>
        <Button type="submit">Save settings</Button>
      </Form>
      <h2>Distribution</h2>
      <Button onPress={submitToDirectories}>Submit to directories</Button>
      <p id="listing">{listing}</p>
    </>
  );
}
