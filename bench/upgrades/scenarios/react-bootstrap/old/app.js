const html = htm.bind(React.createElement);
const { useState } = React;
const B = ReactBootstrap;

const FOUND = [
  { name: 'Green umbrella', line: 'Tram 4', state: 'Waiting' },
  { name: 'Violin case', line: 'Bus 12', state: 'Claimed' },
  { name: 'Wool scarf', line: 'Tram 2', state: 'Claimed' },
  { name: 'House keys', line: 'Bus 7', state: 'Waiting' },
  { name: 'Chess set', line: 'Tram 4', state: 'Waiting' },
];

function LogItem({ onClose, onLog }) {
  const [name, setName] = useState('');
  const [tried, setTried] = useState(false);
  const invalid = tried && !name;
  return html`
    <${B.Modal} show animation=${false} onHide=${onClose}>
      <${B.Modal.Header} closeButton><${B.Modal.Title}>Log a found item<//><//>
      <${B.Modal.Body}>
        <${B.FormGroup} controlId="what" validationState=${invalid ? 'error' : null}>
          <${B.ControlLabel}>Description<//>
          <${B.FormControl} value=${name} onChange=${(e) => setName(e.target.value)} />
          ${invalid && html`<${B.HelpBlock}>Say what was found<//>`}
        <//>
        <${B.FormGroup} controlId="where">
          <${B.ControlLabel}>Line<//>
          <${B.FormControl} componentClass="select"><option>Tram 2</option><option>Bus 7</option><//>
          <${B.HelpBlock}>Where it was handed in<//>
        <//>
        <${B.Checkbox}>Valuable<//>
        <${B.Checkbox}>Perishable<//>
      <//>
      <${B.Modal.Footer}>
        <${B.Button} onClick=${onClose}>Cancel<//>
        <${B.Button} bsStyle="primary" onClick=${() => (name ? onLog(name) : setTried(true))}>Log item<//>
      <//>
    <//>`;
}

function App() {
  const [items, setItems] = useState(FOUND);
  const [page, setPage] = useState(1);
  const [query, setQuery] = useState('');
  const [logging, setLogging] = useState(false);
  const [notice, setNotice] = useState(null);
  const shown = items.filter((item) => item.name.toLowerCase().includes(query)).slice(page * 3 - 3, page * 3);
  const log = (name) => {
    setItems([{ name, line: 'Tram 2', state: 'Waiting' }, ...items]);
    setLogging(false);
    setNotice({ kind: 'success', text: `${name} was logged` });
  };
  const remind = async () => {
    const { sent } = await (await fetch('/api/remind.json', { method: 'POST' })).json();
    setNotice(sent ? { kind: 'info', text: `${sent} reminders sent` } : { kind: 'danger', text: 'Reminders were not sent' });
  };
  return html`
    <div>
      <${B.Navbar}>
        <${B.Navbar.Header}><${B.Navbar.Brand}><a href="#">Lost property</a><//><//>
        <${B.Nav} activeKey="desk">
          <${B.NavItem} eventKey="desk" href="#desk">Desk<//>
          <${B.NavItem} eventKey="claims" href="#claims">Claims<//>
          <${B.NavDropdown} id="depot" title="Depot">
            <${B.MenuItem} href="#north">North depot<//>
            <${B.MenuItem} href="#river">River depot<//>
          <//>
        <//>
      <//>
      <main className="container">
        ${notice && html`<${B.Alert} bsStyle=${notice.kind} onDismiss=${() => setNotice(null)}>${notice.text}<//>`}
        <${B.Tabs} id="desk" defaultActiveKey="register" animation=${false}>
          <${B.Tab} eventKey="register" title="Register">
            <${B.FormControl} placeholder="Filter items" value=${query} onChange=${(e) => setQuery(e.target.value)} />
            <${B.Button} bsStyle="primary" data-testid="new-item" onClick=${() => setLogging(true)}>New item<//>
            <${B.DropdownButton} id="bulk" title="More">
              <${B.MenuItem} onClick=${remind}>Remind owners<//>
              <${B.MenuItem} onClick=${() => setItems([])}>Archive all<//>
              <${B.MenuItem} onClick=${() => setItems(items.filter((item) => item.state !== 'Claimed'))}>Archive claimed<//>
            <//>
            <${B.Table} striped>
              <thead><tr><th>Item</th><th>Line</th><th>State</th></tr></thead>
              <tbody>
                ${shown.map((item) => html`
                  <tr key=${item.name}>
                    <td>${item.name}</td><td>${item.line}</td>
                    <td><${B.Label} bsStyle=${item.state === 'Claimed' ? 'success' : 'warning'}>${item.state}<//></td>
                  </tr>`)}
              </tbody>
            <//>
            <${B.Pagination}>
              ${[1, 2].map((n) => html`<${B.Pagination.Item} key=${n} active=${n === page} onClick=${() => setPage(n)}>${n}<//>`)}
            <//>
          <//>
          <${B.Tab} eventKey="storage" title="Storage">
            <${B.Panel}>
              <${B.Panel.Heading}>Shelves<//>
              <${B.Panel.Body}><${B.ProgressBar} bsStyle="info" now=${60} label="60% full" /><//>
            <//>
            <${B.Panel}>
              <${B.Panel.Heading}>Safe<//>
              <${B.Panel.Body}><${B.ProgressBar} bsStyle="danger" now=${90} label="90% full" /><//>
            <//>
            <${B.PanelGroup} accordion id="rules">
              <${B.Panel} eventKey="keep">
                <${B.Panel.Heading}><${B.Panel.Title} toggle>How long we keep things<//><//>
                <${B.Panel.Body} collapsible>Ninety days, then the auction.<//>
              <//>
              <${B.Panel} eventKey="food">
                <${B.Panel.Heading}><${B.Panel.Title} toggle>Food and plants<//><//>
                <${B.Panel.Body} collapsible>Until closing time.<//>
              <//>
            <//>
          <//>
        <//>
      </main>
      ${logging && html`<${LogItem} onClose=${() => setLogging(false)} onLog=${log} />`}
    </div>`;
}

ReactDOM.render(html`<${App} />`, document.querySelector('#root'));
