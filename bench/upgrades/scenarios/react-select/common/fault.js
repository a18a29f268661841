const { createElement: h, useState } = React;
const option = (label) => ({ label, value: label.toLowerCase() });

function FaultForm({ release }) {
  const [fault, setFault] = useState({ building: null, priority: option('Routine'), trades: release.usualTrades.map(option), campus: option('Riverside') });
  const [outcome, setOutcome] = useState('');
  const field = (name, title, choices, more) => h('div', { className: 'field', id: `${name}-field` },
    h('strong', null, title),
    release.picker({ name, instanceId: name, options: choices.map(option), value: fault[name], onChange: (value) => setFault({ ...fault, [name]: value }), ...more }));
  const onSubmit = (event) => {
    event.preventDefault();
    setOutcome(fault.building ? release.file(fault) : 'Choose a building first');
  };
  return h('form', { onSubmit },
    h('h1', null, 'Report a fault'),
    h('label', { className: 'field', style: { display: 'block' } }, release.summary, h('input', { name: 'summary' })),
    field('campus', 'Campus', ['Riverside'], { locked: true }),
    field('building', 'Building', release.buildings, { placeholder: 'Where is it?' }),
    field('priority', 'Priority', ['Low', 'Routine', 'Urgent']),
    field('trades', 'Trades needed', release.trades, { many: true }),
    release.extras.map((label) => h('button', { key: label, type: 'button', className: 'attach', onClick: () => setOutcome('Choose a file') }, label)),
    h('button', { 'data-testid': release.submit.id }, release.submit.label),
    h('output', { style: { display: 'block' } }, outcome));
}

const showForm = (release) => ReactDOM.render(h(FaultForm, { release }), document.getElementById('root'));
