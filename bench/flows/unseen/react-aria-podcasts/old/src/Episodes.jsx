import { useState } from 'react';
import { Button } from 'react-aria-components';
import { api } from './api.js';

const EPISODES = [
  { id: 41, title: 'Kelp forests', state: 'Live' },
  { id: 42, title: 'The octopus garden', state: 'Live' },
  { id: 43, title: 'Night on the reef', state: 'Draft' },
];

export function Episodes({ announce }) {
  const [episodes, setEpisodes] = useState(EPISODES);

  async function setState(episode, state) {
    await api('PATCH', `/episodes/${episode.id}`, { state });
    setEpisodes((all) => all.map((other) => (other.id === episode.id ? { ...other, state } : other)));
  }

  async function duplicate(episode) {
    await api('POST', `/episodes/${episode.id}/copies`);
    setEpisodes((all) => [...all, { id: all.at(-1).id + 1, title: `Copy of ${episode.title}`, state: 'Draft' }]);
  }

  async function remove(episode) {
    await api('DELETE', `/episodes/${episode.id}`);
    setEpisodes((all) => all.filter(({ id }) => id !== episode.id));
  }

  async function transcribe(episode) {
    await api('POST', `/episodes/${episode.id}/transcript`);
    announce('Transcript ordered');
  }

  return (
    <>
      <h1>Episodes</h1>
      <table>
        <thead>
          <tr>
            <th>No.</th>
            <th>Title</th>
            <th>State</th>
            <th>Actions</th>
          </tr>
        </thead>
        <tbody>
          {episodes.map((episode) => (
            <tr key={episode.id} data-testid={`episode-${episode.id}`}>
              <td>{episode.id}</td>
              <td className="title">{episode.title}</td>
              <td className="state">{episode.state}</td>
              <td>
                {episode.state === 'Draft' ? (
                  <Button onPress={() => setState(episode, 'Live')}>Publish</Button>
                ) : (
                  <Button onPress={() => setState(episode, 'Draft')}>Unpublish</Button>
                )}
                <Button onPress={() => transcribe(episode)}>Transcribe</Button>
                <Button onPress={() => duplicate(episode)}>Duplicate</Button>
                <Button onPress={() => remove(episode)}>Delete</Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
