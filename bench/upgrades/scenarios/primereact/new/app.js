const html = htm.bind(React.createElement);
const { useRef, useState } = React;
const P = primereact;

const PROPS = [
  { name: 'Brass lantern', era: 'Victorian', count: 6 },
  { name: 'Cardboard crown', era: 'Medieval', count: 2 },
  { name: 'Rotary phone', era: 'Modern', count: 3 },
  { name: 'Wooden sword', era: 'Medieval', count: 12 },
  { name: 'Parasol', era: 'Victorian', count: 1 },
];

function Shelves() {
  const [picked, setPicked] = useState([]);
  const [shown, setShown] = useState(null);
  const actions = (prop) => html`
    <span>
      <${P.Button} icon="pi pi-eye" aria-label="Details" className="p-button-text" onClick=${() => setShown(prop)} />
    </span>`;
  return html`
    <div>
      <${P.DataTable} value=${PROPS} dataKey="name" paginator rows=${3} selection=${picked} onSelectionChange=${(e) => setPicked(e.value)}>
        <${P.Column} selectionMode="multiple" />
        <${P.Column} field="name" header="Prop" />
        <${P.Column} field="era" header="Era" />
        <${P.Column} field="count" header="In store" sortable />
        <${P.Column} body=${actions} />
      <//>
      <p data-testid="picked-count">${picked.length} picked</p>
      <${P.Dialog} header=${shown?.name} visible=${Boolean(shown)} onHide=${() => setShown(null)} style=${{ width: 400 }}>
        <${P.Rating} value=${3} readOnly cancel=${false} />
        <p>Kept with the ${shown?.era} props.</p>
      <//>
    </div>`;
}

function Request() {
  const toast = useRef();
  const [form, setForm] = useState({ play: '', stage: null, scenes: ['Storm', 'Banquet'], weeks: 2, fragile: false, deliver: false, size: 'Van' });
  const set = (key, from = 'value') => (e) => setForm({ ...form, [key]: e[from] });
  const send = async () => {
    const { number } = await (await fetch('/api/request.json', { method: 'POST' })).json();
    toast.current.show({ sticky: true, ...(number ? { severity: 'success', summary: `Request ${number} filed` } : { severity: 'error', summary: 'Request not filed' }) });
  };
  return html`
    <div>
      <${P.Toast} ref=${toast} />
      <div className="field"><label htmlFor="play">Production</label> <${P.InputText} id="play" value=${form.play} onChange=${(e) => set('play')(e.target)} /></div>
      <div className="field"><label>Stage</label> <${P.Dropdown} id="stage" placeholder="Pick a stage" showClear options=${['Main house', 'Studio', 'Courtyard']} value=${form.stage} onChange=${set('stage')} /></div>
      <div className="field"><label>Scenes</label> <${P.Chips} id="scenes" value=${form.scenes} onChange=${set('scenes')} /></div>
      <div className="field"><label>Weeks</label> <${P.InputNumber} id="weeks" showButtons value=${form.weeks} onValueChange=${set('weeks')} /></div>
      <div className="field"><${P.Checkbox} inputId="fragile" checked=${form.fragile} onChange=${set('fragile', 'checked')} /> <label htmlFor="fragile">Fragile</label></div>
      <div className="field"><${P.InputSwitch} inputId="deliver" checked=${form.deliver} onChange=${set('deliver')} /> <label htmlFor="deliver">Deliver</label></div>
      <div className="field"><${P.SelectButton} options=${['Trolley', 'Van']} value=${form.size} onChange=${set('size')} /></div>
      <${P.Button} label="File request" onClick=${send} />
      <output>${[form.play, form.stage || 'no stage', form.scenes.join('+'), `${form.weeks} weeks`, form.fragile && 'fragile', form.deliver && 'delivered', form.size].filter(Boolean).join(', ')}</output>
    </div>`;
}

ReactDOM.render(html`
  <${P.TabView}>
    <${P.TabPanel} header="Shelves"><${Shelves} /><//>
    <${P.TabPanel} header="Loan request"><${Request} /><//>
  <//>`, document.querySelector('#root'));
