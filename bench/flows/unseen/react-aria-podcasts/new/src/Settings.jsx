import { useState } from 'react';
import {
  Button,
  Disclosure,
  DisclosurePanel,
  Form,
  Heading,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  Radio,
  RadioGroup,
  Select,
  SelectValue,
  TextField,
} from 'react-aria-components';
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
    setListing('Your show is not listed in the directories yet.');
  }

  return (
    <>
      <h1>Show settings</h1>
      <Form onSubmit={save}>
        <Select selectedKey={show.category} onSelectionChange={set('category')}>
          <Label>Category</Label>
          <Button>
            <SelectValue />
          </Button>
          <Popover>
            <ListBox>
              {Object.entries(CATEGORIES).map(([id, name]) => (
                <ListBoxItem key={id} id={id}>
                  {name}
                </ListBoxItem>
              ))}
            </ListBox>
          </Popover>
        </Select>
        <RadioGroup value={show.order} onChange={set('order')}>
          <Label>Episode order</Label>
          <Radio value="episodic">Newest first</Radio>
          <Radio value="serial">Oldest first</Radio>
        </RadioGroup>
        <Disclosure>
          <Heading>
            <Button slot="trigger">Ownership</Button>
          </Heading>
          <DisclosurePanel>
            <TextField value={show.owner} onChange={set('owner')}>
              <Label>Owner email</Label>
              <Input />
            </TextField>
          </DisclosurePanel>
        </Disclosure>
        <Disclosure>
          <Heading>
            <Button slot="trigger">Advanced</Button>
          </Heading>
          <DisclosurePanel>
            <TextField value={show.redirect} onChange={set('redirect')}>
              <Label>Redirect this feed to</Label>
              <Input />
            </TextField>
          </DisclosurePanel>
        </Disclosure>
        <Button type="submit">Save settings</Button>
      </Form>
      <h2>Distribution</h2>
      <Button onPress={submitToDirectories}>Submit to directories</Button>
      <p id="listing">{listing}</p>
    </>
  );
}
