const B = Blueprint.Core;
const h = React.createElement;
const { useState } = React;
const toaster = B.Toaster.create();
const say = (message) => toaster.show({ message, timeout: 0 });

function Jobs() {
  const [jobs, setJobs] = useState(['load-orders', 'rebuild-index', 'send-digest']);
  const [doomed, setDoomed] = useState(null);
  const [log, setLog] = useState(null);
  const [open, setOpen] = useState(false);
  const folder = (id, label, isExpanded, children) => ({ id, label, isExpanded, icon: 'folder-close', childNodes: children.map((c) => ({ id: c, label: c })) });
  const menu = (job) => h(B.Menu, null,
    h(B.MenuItem, { text: 'Run now', icon: 'play', onClick: () => say(`${job} could not be started`) }),
    h(B.MenuItem, { text: 'Show log', icon: 'document', onClick: () => setLog(job) }));
  return h('div', null,
    h(B.Tree, { contents: [folder(1, 'Hourly', true, ['orders']), folder(2, 'Nightly', open, ['search', 'mail'])], onNodeExpand: () => setOpen(true) }),
    h('table', { className: 'bp3-html-table' }, h('tbody', null, jobs.map((job) => h('tr', { key: job },
      h('td', null, job),
      h('td', null, h(B.Tag, { intent: job === 'rebuild-index' ? B.Intent.DANGER : B.Intent.SUCCESS }, job === 'rebuild-index' ? 'failed' : 'passed')),
      h('td', null,
        h(B.Popover, { content: menu(job), position: B.Position.RIGHT }, h(B.Button, { icon: 'more' })),
        h(B.Button, { icon: 'trash', onClick: () => setDoomed(job) })))))),
    h(B.Alert, { isOpen: !!doomed, intent: B.Intent.DANGER, confirmButtonText: 'Delete job', cancelButtonText: 'Cancel', onCancel: () => setDoomed(null), onConfirm: () => { setJobs(jobs.filter((j) => j !== doomed)); setDoomed(null); } }, h('p', null, 'Its history goes too.')),
    h(B.Dialog, { isOpen: !!log, title: `Log of ${log}`, onClose: () => setLog(null) }, h('pre', null, 'read 212 rows\nwrote 212 rows')));
}

function Settings() {
  const [queues, setQueues] = useState(['default', 'slow', 'mail']);
  const [retries, setRetries] = useState(2);
  return h('div', null,
    h('label', { htmlFor: 'retries' }, 'Retries'),
    h(B.NumericInput, { id: 'retries', value: retries, onValueChange: setRetries }),
    h(B.Switch, { label: 'Page the on-call engineer' }),
    h(B.Checkbox, { label: 'Email on failure' }),
    h('p', { id: 'queues' }, queues.map((q) => h(B.Tag, { key: q, onRemove: () => setQueues(queues.filter((o) => o !== q)) }, q))),
    h(B.Button, { text: 'Save settings', 'data-testid': 'settings-submit', intent: B.Intent.PRIMARY, onClick: () => say('Settings saved') }),
    h(B.Button, { text: 'Restore defaults', 'data-testid': 'settings-reset', onClick: () => setRetries(2) }));
}

const Workers = () => h('ul', null, h('li', null, 'worker-1 is idle'));

ReactDOM.render(h('main', { style: { padding: '70px 30px' } },
  h('h1', null, 'Batch console'),
  h(B.Tabs, { id: 'console', renderActiveTabPanelOnly: true },
    h(B.Tab, { id: 'jobs', title: 'Jobs', panel: h(Jobs) }),
    h(B.Tab, { id: 'workers', title: 'Workers', panel: h(Workers) }),
    h(B.Tab, { id: 'settings', title: 'Settings', panel: h(Settings) }))), document.getElementById('root'));
