import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Button } from 'primereact/button';
import { Checkbox } from 'primereact/checkbox';
import { Toast } from 'primereact/toast';
import { send } from './api.js';
import { Depot } from './Depot.jsx';
import { Vehicles } from './Vehicles.jsx';

function App() {
  const toast = useRef();
  const [electric, setElectric] = useState(false);
  const view = new URLSearchParams(location.search).get('view');
  const save = async (path, body, summary) => {
    await send(path, body);
    toast.current.show({ severity: 'success', summary });
  };
  const exportAs = (format) => save('exports', { format }, `${format} export queued`);

  return (
    <>
      <Toast ref={toast} position="bottom-right" />
      <header className="bar">
        <strong>Kerbside Rentals</strong>
        <a href="/">Vehicles</a>
        <a href="/?view=depot">Depot</a>
        <a href="/?view=billing">Billing</a>
        <Button text label="Sign out" onClick={() => save('logout', {}, 'Signed out')} />
      </header>
      {view === 'billing' && <h1>Invoices and payment</h1>}
      {view === 'profile' && <h1>Your profile</h1>}
      {view === 'depot' && <Depot save={save} />}
      {!view && (
        <main>
          <h1>Vehicles</h1>
          <div className="bar">
            <Button label="Export CSV" onClick={() => exportAs('CSV')} />
            <Button label="Export PDF" onClick={() => exportAs('PDF')} />
            <Button label="Export XML" onClick={() => exportAs('XML')} />
            <Button outlined label="Sync trackers" onClick={() => save('trackers/sync', {}, 'Sync started')} />
            <Checkbox inputId="electric" checked={electric} onChange={(event) => setElectric(event.checked)} />
            <label htmlFor="electric">Electric only</label>
          </div>
          <Vehicles electric={electric} save={save} />
        </main>
      )}
    </>
  );
}

createRoot(document.getElementById('root')).render(<App />);
