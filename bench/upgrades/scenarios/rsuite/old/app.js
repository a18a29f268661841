const html = htm.bind(React.createElement);
const { useState } = React;
const R = rsuite;
const { Column, HeaderCell, Cell } = R.Table;

const options = (...labels) => labels.map((label) => ({ label, value: label }));
const BEDS = [
  { crop: 'Tomatoes', zone: 'South', moisture: 41 },
  { crop: 'Chillies', zone: 'South', moisture: 28 },
  { crop: 'Lettuce', zone: 'North', moisture: 63 },
  { crop: 'Basil', zone: 'East', moisture: 35 },
];

function Beds() {
  const [sort, setSort] = useState({});
  const [page, setPage] = useState(1);
  const [flushing, setFlushing] = useState(false);
  const [note, setNote] = useState('');
  const beds = sort.column ? [...BEDS].sort((a, b) => a.moisture - b.moisture) : BEDS;
  return html`
    <div>
      <${R.Message} type="warning" closable description="The north vent is stuck" />
      <${R.Dropdown} title="Actions">
        <${R.Dropdown.Item} onSelect=${() => setNote('Misting')}>Mist all beds<//>
        <${R.Dropdown.Item} onSelect=${() => setFlushing(true)}>Flush the pipes<//>
        <${R.Dropdown.Item} onSelect=${() => setNote('Draining')}>Drain the tank<//>
        <${R.Dropdown.Item} onSelect=${() => setNote('Filling')}>Fill the tank<//>
      <//>
      <${R.Table} data=${beds} height=${240} sortColumn=${sort.column} sortType=${sort.type} onSortColumn=${(column, type) => setSort({ column, type })}>
        <${Column} width=${200}><${HeaderCell}>Crop<//><${Cell} dataKey="crop" /><//>
        <${Column} width=${200}><${HeaderCell}>Zone<//><${Cell} dataKey="zone" /><//>
        <${Column} width=${200} sortable><${HeaderCell}>Moisture<//><${Cell} dataKey="moisture" /><//>
      <//>
      <${R.Pagination} prev next pages=${3} onSelect=${setPage} activePage=${page} />
      <p id="note">House ${page}. ${note}</p>
      <${R.Modal} show=${flushing} onHide=${() => setFlushing(false)}>
        <${R.Modal.Header}><${R.Modal.Title}>Flush the pipes?<//><//>
        <${R.Modal.Body}>Watering stops for ten minutes.<//>
        <${R.Modal.Footer}>
          <${R.Button} appearance="primary" onClick=${() => { setFlushing(false); setNote('Flushing'); }}>Yes, flush<//>
          <${R.Button} onClick=${() => setFlushing(false)}>Not now<//>
        <//>
      <//>
    </div>`;
}

function Schedule() {
  const [plan, setPlan] = useState({ name: '', zone: null, days: ['Monday', 'Thursday'], litres: 4, time: 'dawn', feed: false });
  const [result, setResult] = useState(null);
  const set = (key) => (value) => setPlan({ ...plan, [key]: value });
  const field = (id, label, control) => html`<${R.FormGroup} id=${id}><${R.ControlLabel}>${label}<//>${control}<//>`;
  const send = async () => setResult(await (await fetch('/api/schedule.json', { method: 'POST' })).json());
  return html`
    <${R.Form}>
      ${field('name', 'Name', html`<${R.Input} placeholder="Schedule name" value=${plan.name} onChange=${set('name')} />`)}
      ${field('zone', 'Zone', html`<${R.SelectPicker} placeholder="Choose a zone" data=${options('North', 'South', 'East')} value=${plan.zone} onChange=${set('zone')} />`)}
      ${field('days', 'Days', html`<${R.TagPicker} style=${{ width: 320 }} data=${options('Monday', 'Thursday', 'Saturday')} value=${plan.days} onChange=${set('days')} />`)}
      ${field('litres', 'Litres', html`<${R.InputNumber} style=${{ width: 120 }} value=${plan.litres} onChange=${set('litres')} />`)}
      ${field('time', 'Time', html`<${R.RadioGroup} inline name="time" value=${plan.time} onChange=${set('time')}><${R.Radio} value="dawn">Dawn<//><${R.Radio} value="dusk">Dusk<//><//>`)}
      ${field('feed', 'Add plant feed', html`<${R.Toggle} checked=${plan.feed} onChange=${set('feed')} />`)}
      <${R.Button} appearance="primary" onClick=${send}>Send to controller<//>
      ${result && html`<${R.Tag} color=${result.accepted ? 'green' : 'red'}>${result.accepted ? 'Controller updated' : 'Controller offline'}<//>`}
      <p id="plan">${plan.name || 'Untitled'}: ${plan.litres} l, ${plan.zone || 'no zone'}, ${plan.days.join(' and ')} at ${plan.time}${plan.feed ? ', with feed' : ''}</p>
    <//>`;
}

function App() {
  const [view, setView] = useState('beds');
  return html`
    <div>
      <${R.Nav} appearance="tabs" activeKey=${view} onSelect=${setView}>
        <${R.Nav.Item} eventKey="beds">Beds<//>
        <${R.Nav.Item} eventKey="schedule">Watering<//>
      <//>
      <${view === 'beds' ? Beds : Schedule} />
    </div>`;
}

ReactDOM.render(html`<${App} />`, document.querySelector('#root'));
