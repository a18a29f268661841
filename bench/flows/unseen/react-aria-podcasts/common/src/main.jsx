import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Editor } from './Editor.jsx';
import { Episodes } from './Episodes.jsx';
import { Settings } from './Settings.jsx';
import './studio.css';

const SCREENS = { episodes: Episodes, editor: Editor, settings: Settings };

function Studio() {
  const [status, setStatus] = useState('');
  const Screen = SCREENS[new URLSearchParams(location.search).get('view') ?? 'episodes'];

  return (
    <>
      <nav>
        <a href="?view=episodes">Episodes</a>
        <a href="?view=editor">Editor</a>
        <a href="?view=settings">Settings</a>
      </nav>
      <main>
        <Screen announce={setStatus} />
      </main>
      <p role="status">{status}</p>
    </>
  );
}

createRoot(document.getElementById('root')).render(<Studio />);
