const html = htm.bind(React.createElement);
const { useState } = React;
const B = ReactBootstrap;

const FOUND = [
  { name: 'Green umbrella', line: 'Tram 4', state: 'Waiting' },
  { name: 'Violin case', line: 'Bus 12', state: 'Waiting' },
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
        <${B.Form.Group} controlId="what">
          <${B.Form.Label}>Description<//>
          <${B.Form.Control} isInvalid=${invalid} value=${name} onChange=${(e) => setName(e.target.value)} />
          ${invalid && html`<${B.Form.Control.Feedback} type="invalid">Say what was found<//>`}
        <//>
        <${B.Form.Group} controlId="where">
          <${B.Form.Label}>Line<//>
          <${B.Form.Select}><option>Tram 2</option><option>Bus 7</option><//>
          <${B.Form.Text}>Where it was handed in<//>
        <//>
        <${B.Form.Check} id="valuable" label="Valuable" />
        <${B.Form.Check} id="perishable" label="Perishable" />
      <//>
      <${B.Modal.Footer}>
        <${B.Button} variant="secondary" onClick=${onClose}>Cancel<//>
        <${B.Button} variant="primary" onClick=${() => (name ? onLog(name) : setTried(true))}>Add to register<//>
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
      <${B.Navbar} bg="light"><${B.Container}>
        <${B.Navbar.Brand} href="#">Lost property<//>
        <${B.Nav} activeKey="desk" className="me-auto">
          <${B.Nav.Link} eventKey="desk" href="#desk">Desk<//>
          <${B.Nav.Link} eventKey="claims" href="#claims">Claims<//>
          <${B.NavDropdown} id="depot" title="Depot">
            <${B.NavDropdown.Item} href="#north">North depot<//>
            <${B.NavDropdown.Item} href="#river">River depot<//>
          <//>
        <//>
      <//><//>
      <main className="container">
        ${notice && html`<${B.Alert} variant=${notice.kind} dismissible onClose=${() => setNotice(null)}>${notice.text}<//>`}
        <${B.Tabs} id="desk" defaultActiveKey="register" transition=${false}>
          <${B.Tab} eventKey="register" title="Register">
            <${B.FormControl} placeholder="Filter items" value=${query} onChange=${(e) => setQuery(e.target.value)} />
            <${B.Button} variant="primary" data-testid="register-new-item" onClick=${() => setLogging(true)}>New item<//>
            <${B.DropdownButton} id="bulk" title="More" variant="secondary">
              <${B.Dropdown.Item} onClick=${remind}>Remind owners<//>
              <${B.Dropdown.Item} onClick=${() => setItems(items.filter((item) => item.state !== 'Claimed'))}>Archive claimed<//>
            <//>
            <${B.Table} striped>
              <thead><tr><th>Item</th><th>Line</th><th>State</th></tr></thead>
              <tbody>
                ${shown.map((item) => html`
                  <tr key=${item.name}>
                    <td>${item.name}</td><td>${item.line}</td>
                    <td><${B.Badge} bg=${item.state === 'Claimed' ? 'success' : 'warning'}>${item.state}<//></td>
                  </tr>`)}
              </tbody>
            <//>
            <${B.Pagination}>
              ${[1, 2].map((n) => html`<${B.Pagination.Item} key=${n} active=${n === page} onClick=${() => setPage(n)}>${n}<//>`)}
            <//>
          <//>
          <${B.Tab} eventKey="storage" title="Storage">
            <${B.Card}>
              <${B.Card.Header}>Shelves<//>
              <${B.Card.Body}><${B.ProgressBar} variant="info" now=${60} label="60% full" /><//>
            <//>
            <${B.Card}>
              <${B.Card.Header}>Safe<//>
              <${B.Card.Body}><${B.ProgressBar} variant="danger" now=${90} label="90% full" /><//>
            <//>
            <${B.Accordion} id="rules">
              <${B.Accordion.Item} eventKey="keep">
                <${B.Accordion.Header}>How long we keep things<//>
                <${B.Accordion.Body}>Ninety days, then the auction.<//>
              <//>
              <${B.Accordion.Item} eventKey="food">
                <${B.Accordion.Header}>Food and plants<//>
                <${B.Accordion.Body}>Until closing time.<//>
              <//>
            <//>
          <//>
        <//>
      </main>
      ${logging && html`<${LogItem} onClose=${() => setLogging(false)} onLog=${log} />`}
    </div>`;
}

ReactDOM.render(html`<${App} />`, document.querySelector('#root'));
