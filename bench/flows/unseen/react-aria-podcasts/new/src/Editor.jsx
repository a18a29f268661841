import { useState } from 'react';
import { Button, Label, Menu, MenuItem, MenuTrigger, Popover, TextArea, TextField } from 'react-aria-components';
import { api } from './api.js';

const CHAPTERS = [
  { id: 1, at: '00:00', title: 'Cold open' },
  { id: 2, at: '02:15', title: 'Sponsor read' },
  { id: 3, at: '03:40', title: 'Interview' },
];

function Chapters({ announce }) {
  const [chapters, setChapters] = useState(CHAPTERS);

  async function remove(chapter) {
    await api('DELETE', `/episodes/43/chapters/${chapter.id}`);
    setChapters((all) => all.filter(({ id }) => id !== chapter.id));
  }

  return (
    <ol>
      {chapters.map((chapter) => (
        <li key={chapter.id} className="chapter">
          <a href={`#t=${chapter.at}`}>{chapter.title}</a>
          <span className="tools">
            <Button onPress={() => announce(`Playing from ${chapter.at}`)}>Play</Button>
            <Button onPress={() => remove(chapter)}>Remove</Button>
          </span>
        </li>
      ))}
    </ol>
  );
}

function Notes({ announce }) {
  const [notes, setNotes] = useState('');

  async function save() {
    await api('PATCH', '/episodes/43', { notes });
    announce('Notes saved');
  }

  return (
    <>
      <TextField value={notes} onChange={setNotes}>
        <Label>Notes for listeners</Label>
        <TextArea />
      </TextField>
      <Button onPress={save}>Save notes</Button>
    </>
  );
}

export function Editor({ announce }) {
  async function chooseTake(take) {
    await api('PUT', '/episodes/43/audio', { take });
    announce('Audio replaced');
  }

  async function deleteAudio() {
    await api('DELETE', '/episodes/43/audio');
    announce('Audio deleted');
  }

  return (
    <>
      <h1>Night on the reef</h1>
      <MenuTrigger>
        <Button>Audio</Button>
        <Popover>
          <Menu>
            <MenuItem onAction={() => chooseTake('raw')}>Use raw take</MenuItem>
            <MenuItem onAction={deleteAudio}>Delete audio</MenuItem>
          </Menu>
        </Popover>
      </MenuTrigger>
      <section>
        <h2>Chapters</h2>
        <Chapters announce={announce} />
      </section>
      <section>
        <h2>Show notes</h2>
        <Notes announce={announce} />
      </section>
    </>
  );
}
