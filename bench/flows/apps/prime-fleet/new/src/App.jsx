import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Button } from 'primereact/button';
import { Checkbox } from 'primereact/checkbox';
import { Menu } from 'primereact/menu';
import { Sidebar } from 'primereact/sidebar';
import { SplitButton } from 'primereact/splitbutton';
import { Toast } from 'primereact/toast';
import { send } from './api.js';
import { Depot } from './Depot.jsx';
import { Vehicles } from './Vehicles.jsx';

function App() {
  const toast = useRef();
  const account = useRef();
  const [filtering, setFiltering] = useState(false);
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
        <Button
          text
          icon="pi pi-user"
          label="Marta Kowal"
          aria-haspopup
          aria-controls="account"
          onClick={(event) => account.current.toggle(event)}
        />
        <Menu
          popup
          id="account"
          ref={account}
          model={[
            { label: 'Profile', url: '/?view=profile' },
            { label: 'Billing', url: '/?view=billing' },
            { separator: true },
            { label: 'Sign out', command: () => save('logout', {}, 'Signed out') },
          ]}
        />
      </header>
      {view === 'billing' && <h1>Invoices and payment</h1>}
      {view === 'profile' && <h1>Your profile</h1>}
      {view === 'depot' && <Depot save={save} />}
      {!view && (
        <main>
          <h1>Vehicles</h1>
          <div className="bar">
            <SplitButton
              label="Export CSV"
              onClick={() => exportAs('CSV')}
              menuButtonProps={{ 'aria-label': 'Other formats' }}
              model={['PDF', 'XLSX'].map((format) => ({
                label: `Export as ${format}`,
                command: () => exportAs(format),
              }))}
            />
            <Button outlined label="Sync trackers" onClick={() => save('trackers/sync', {}, 'Sync started')} />
            <Button outlined icon="pi pi-filter" label="Filters" onClick={() => setFiltering(true)} />
            <Sidebar header="Filters" position="right" visible={filtering} onHide={() => setFiltering(false)}>
              <Checkbox inputId="electric" checked={electric} onChange={(event) => setElectric(event.checked)} />
              <label htmlFor="electric">Electric only</label>
            </Sidebar>
          </div>
          <Vehicles electric={electric} save={save} />
        </main>
      )}
    </>
  );
}

createRoot(document.getElementById('root')).render(<App />);
