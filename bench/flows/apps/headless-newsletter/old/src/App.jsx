import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Button } from '@headlessui/react';
import { send } from './api.js';
import { Posts } from './Posts.jsx';
import { Sending } from './Sending.jsx';

function App() {
  const [notice, setNotice] = useState('');
  const view = new URLSearchParams(location.search).get('view');
  const save = async (path, body, message) => {
    await send(path, body);
    setNotice(message);
  };
  const signOut = () => save('logout', {}, 'You are signed out');

  return (
    <>
      <header className="bar">
        <strong>Inkwell</strong>
        <nav className="bar">
          <a href="/">Posts</a>
          <a href="/?view=readers">Subscribers</a>
          <a href="/?view=sending">Sending</a>
        </nav>
        <Button onClick={signOut}>Log out</Button>
      </header>
      <main>
        {!view && <Posts save={save} />}
        {view === 'readers' && <h1>1,204 subscribers</h1>}
        {view === 'sending' && <Sending save={save} />}
      </main>
      <p role="status">{notice}</p>
    </>
  );
}

createRoot(document.getElementById('root')).render(<App />);
