// The office of a bicycle hire depot. Each release supplies its wording, test ids, icons and server calls.
const { createElement: h, useState } = React;
const A = antd;

const BIKES = [
  ['Roadster', 'Harbour', 410], ['Tandem', 'Market', 95], ['Cargo trike', 'Station', 730], ['Folder', 'Harbour', 260],
  ['Tourer', 'Market', 1200], ['Cruiser', 'Station', 55], ['Gravel', 'Harbour', 880], ['Recumbent', 'Market', 140],
  ['Mixte', 'Station', 320], ['Fixie', 'Harbour', 610], ['Hybrid', 'Market', 505], ['Balance', 'Station', 12],
].map(([model, dock, miles], i) => ({ key: `B-${101 + i}`, model, dock, miles }));
const DOCKS = ['Harbour', 'Market', 'Station'];

function Fleet({ release }) {
  const [bikes, setBikes] = useState(BIKES);
  const [query, setQuery] = useState('');
  const [shown, setShown] = useState(null);
  const retire = (bike) => {
    setBikes(bikes.filter((b) => b !== bike));
    A.message.success(`${bike.key} retired`, 30);
  };
  const actions = (_, bike) => h('span', null,
    h(A.Button, { type: 'link', size: 'small', onClick: () => setShown(bike) }, 'Details'),
    release.canRetire(bike) && h(A.Popconfirm, { title: `Retire ${bike.key}?`, onConfirm: () => retire(bike) }, h(A.Button, { type: 'link', size: 'small' }, 'Retire')));
  const columns = [
    { title: 'Bike', dataIndex: 'key' },
    { title: 'Model', dataIndex: 'model' },
    { title: 'Dock', dataIndex: 'dock', filters: DOCKS.map((dock) => ({ text: dock, value: dock })), onFilter: (dock, bike) => bike.dock === dock },
    { title: 'Miles', dataIndex: 'miles', sorter: (a, b) => a.miles - b.miles },
    { title: 'Actions', key: 'actions', render: actions },
  ];
  const repairs = h(A.List, { dataSource: release.repairs, renderItem: ([job, due]) => h(A.List.Item, { extra: h(A.Tag, null, due) }, job) });
  return h('div', null,
    h('h1', null, 'Fleet'),
    h(A.Tabs, release.tabs([
      ['On the road', h('div', null,
        h(A.Input.Search, { placeholder: release.text.search, onSearch: setQuery, style: { width: 260, marginBottom: 12 } }),
        h(A.Table, { size: 'small', columns, dataSource: bikes.filter((b) => b.model.toLowerCase().includes(query)), pagination: { pageSize: 5 } }))],
      ['Workshop', repairs],
      ['Sold', h(A.Empty)],
    ])),
    shown && h(A.Drawer, { ...release.opened, title: `${shown.key} ${shown.model}`, onClose: () => setShown(null) }, `Docked at ${shown.dock}.`));
}

function Hire({ release }) {
  const [hire, setHire] = useState({ hours: 1 });
  const [missing, setMissing] = useState(false);
  const [outcome, setOutcome] = useState(null);
  const set = (name) => (value) => setHire({ ...hire, [name]: value?.target ? value.target.value : value });
  const item = (id, label, control, more) => h(A.Form.Item, { label, htmlFor: id, labelCol: { span: 6 }, wrapperCol: { span: 12 }, ...more }, control);
  const book = () => {
    setMissing(!hire.rider);
    if (hire.rider) setOutcome(release.book(hire));
  };
  return h(A.Form, null,
    h('h1', null, 'New hire'),
    outcome && h(A.Alert, { ...outcome, style: { marginBottom: 12 } }),
    item('rider', release.text.rider, h(A.Input, { id: 'rider', onChange: set('rider') }), missing && { validateStatus: 'error', help: 'Who is riding?' }),
    item('dock', 'Pick-up dock', h(A.Select, { id: 'dock', placeholder: 'Choose a dock', onChange: set('dock') }, DOCKS.map((dock) => h(A.Select.Option, { key: dock, value: dock }, dock)))),
    item('day', 'Day', h(A.DatePicker, { id: 'day', defaultValue: release.date('2031-05-12'), onChange: (_, day) => set('day')(day) })),
    item('hours', 'Hours', h(A.InputNumber, { id: 'hours', min: 1, value: hire.hours, onChange: set('hours') })),
    release.extras.map((extra) => h('div', { key: extra }, item(extra.toLowerCase(), extra, h(A.Switch, { id: extra.toLowerCase(), onChange: set(extra) })))),
    h('p', { id: 'summary' }, `${hire.hours} h from ${hire.dock ?? 'any dock'} on ${hire.day ?? '2031-05-12'}`),
    h(A.Button, { type: 'primary', 'data-testid': release.ids.book, onClick: book }, release.text.book),
    h(A.Button, { 'data-testid': 'hold-hire', style: { marginLeft: 8 } }, 'Hold for an hour'));
}

function Depot({ release }) {
  const hiring = location.search === '?hire';
  return h('main', { style: { maxWidth: 900, margin: '16px auto' } },
    h(A.Breadcrumb, null, ['Depot', 'Riverside', hiring ? 'Hires' : 'Bikes'].map((step) => h(A.Breadcrumb.Item, { key: step }, step))),
    h(hiring ? Hire : Fleet, { release }));
}

const start = (release) => ReactDOM.render(h(Depot, { release }), document.getElementById('root'));
