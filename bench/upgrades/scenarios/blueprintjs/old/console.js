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
  const folder = (id, label, isExpanded, children) => ({ id, label, isExpanded, iconName: 'folder-close', childNodes: children.map((c) => ({ id: c, label: c })) });
  const menu = (job) => h(B.Menu, null,
    h(B.MenuItem, { text: 'Run now', iconName: 'play', onClick: () => say(`${job} started`) }),
    h(B.MenuItem, { text: 'Run with overrides', iconName: 'cog' }),
    h(B.MenuItem, { text: 'View log', iconName: 'document', onClick: () => setLog(job) }));
  return h('div', null,
    h(B.Tree, { contents: [folder(1, 'Hourly', true, ['orders']), folder(2, 'Nightly', open, ['search', 'mail'])], onNodeExpand: () => setOpen(true) }),
    h('table', { className: 'pt-table' }, h('tbody', null, jobs.map((job) => h('tr', { key: job },
      h('td', null, job),
      h('td', null, h(B.Tag, { intent: job === 'rebuild-index' ? B.Intent.DANGER : B.Intent.SUCCESS }, job === 'rebuild-index' ? 'failed' : 'passed')),
      h('td', null,
        h(B.Popover, { content: menu(job), position: B.Position.RIGHT }, h(B.Button, { iconName: 'more' })),
        h(B.Button, { iconName: 'trash', onClick: () => setDoomed(job) })))))),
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
    h(B.Switch, { label: 'Email a daily summary' }),
    h(B.Checkbox, { label: 'Email on failure' }),
    h('p', { id: 'queues' }, queues.map((q) => h(B.Tag, { key: q, onRemove: () => setQueues(queues.filter((o) => o !== q)) }, q))),
    h(B.Button, { text: 'Save settings', 'data-testid': 'save-settings', intent: B.Intent.PRIMARY, onClick: () => say('Settings saved') }),
    h(B.Button, { text: 'Restore defaults', 'data-testid': 'reset-settings', onClick: () => setRetries(2) }));
}

const Workers = () => h('ul', null, ['worker-1', 'worker-2'].map((w) => h('li', { key: w }, `${w} is idle`)));

ReactDOM.render(h('main', { style: { padding: '70px 30px' } },
  h('h1', null, 'Batch console'),
  h(B.Tabs2, { id: 'console', renderActiveTabPanelOnly: true },
    h(B.Tab2, { id: 'jobs', title: 'Jobs', panel: h(Jobs) }),
    h(B.Tab2, { id: 'workers', title: 'Workers', panel: h(Workers) }),
    h(B.Tab2, { id: 'settings', title: 'Settings', panel: h(Settings) }))), document.getElementById('root'));
