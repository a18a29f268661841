import { useState } from 'react';
import { Button, Label, Tab, TabList, TabPanel, Tabs, TextArea, TextField } from 'react-aria-components';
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
      <Button onPress={() => chooseTake('raw')}>Use raw take</Button>
      <Button onPress={() => chooseTake('mastered')}>Use mastered take</Button>
      <Button onPress={deleteAudio}>Delete audio</Button>
      <Tabs>
        <TabList aria-label="Episode">
          <Tab id="chapters">Chapters</Tab>
          <Tab id="notes">Show notes</Tab>
        </TabList>
        <TabPanel id="chapters">
          <Chapters announce={announce} />
        </TabPanel>
        <TabPanel id="notes">
          <Notes announce={announce} />
        </TabPanel>
      </Tabs>
    </>
  );
}
