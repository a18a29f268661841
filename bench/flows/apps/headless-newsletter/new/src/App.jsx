import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Button, Dialog, DialogPanel, DialogTitle, Menu, MenuButton, MenuItem, MenuItems } from '@headlessui/react';
import { send } from './api.js';
import { Posts } from './Posts.jsx';
import { Sending } from './Sending.jsx';

function App() {
  const [notice, setNotice] = useState('');
  const [navigating, setNavigating] = useState(false);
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
        <Button onClick={() => setNavigating(true)}>
          <span className="sr-only">Open sidebar</span>
          <span aria-hidden>☰</span>
        </Button>
        <Dialog open={navigating} onClose={setNavigating}>
          <DialogPanel className="drawer">
            <DialogTitle>Inkwell</DialogTitle>
            <nav className="bar">
              <a href="/">Posts</a>
              <a href="/?view=readers">Subscribers</a>
              <a href="/?view=sending">Sending</a>
            </nav>
          </DialogPanel>
        </Dialog>
        <Menu>
          <MenuButton aria-label="Your account">NB</MenuButton>
          <MenuItems anchor="bottom start" className="panel">
            <MenuItem>
              <button onClick={() => save('account/pause', {}, 'Account paused')}>Pause account</button>
            </MenuItem>
            <MenuItem>
              <button onClick={signOut}>Sign out</button>
            </MenuItem>
          </MenuItems>
        </Menu>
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
