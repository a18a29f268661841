import { gross, shownRuns, shownStaff, start, usd } from '/payroll.js';

const { css, injectGlobal } = emotion;
injectGlobal({ body: { font: '14px system-ui', margin: 0 } });
const styled = (tag, style) => (children, attributes = '') => `<${tag} class="${css(style)}" ${attributes}>${children}</${tag}>`;
const control = { border: '1px solid #99a', borderRadius: 6, padding: '6px 12px' };
const Bar = styled('header', { background: '#223', color: '#fff', padding: 12 });
const Page = styled('main', { padding: 16 });
const Row = styled('div', { display: 'flex', gap: 16, alignItems: 'center', margin: '8px 0' });
const Box = styled('div', { display: 'grid', gap: 4 });
const Caption = styled('span', { color: '#667' });
const Figure = styled('span', { fontSize: 18, fontWeight: 600 });
const Chip = styled('span', { background: '#eef', borderRadius: 12, padding: '2px 8px' });
const Button = styled('button', control);
const Primary = styled('button', { ...control, background: '#34c', color: '#fff' });
const Tab = styled('button', { border: 0, padding: 8, '&[aria-selected=true]': { fontWeight: 600 } });
const Table = styled('table', { borderCollapse: 'collapse', textAlign: 'left' });
const Tr = styled('tr', { borderTop: '1px solid #dde' });
const Td = styled('td', { padding: '6px 12px' });
const Label = styled('label', { display: 'block', margin: '8px 0' });
const Select = styled('select', control);
const Sheet = styled('div', { position: 'fixed', top: 90, left: '35%', background: '#fff', border: '1px solid', padding: 16 });
const Snack = styled('div', { position: 'fixed', bottom: 16, left: 16, background: '#223', color: '#fff', padding: 12 });
const Input = (attributes) => `<input class="${css(control)}" ${attributes}>`;
const head = (...names) => `<thead><tr>${names.map((name) => `<th>${name}</th>`).join('')}</tr></thead>`;
const cells = (...values) => values.map((value) => Td(value)).join('');

const list = ({ filter }) =>
  Row(`<h1>Payroll runs</h1>${Primary('Start a payroll', `data-testid="RunList.start" onclick="act('modal', 'create')"`)}`) +
  Row([['All', 'All'], ['Draft', 'In progress'], ['Approved', 'Approved'], ['Paid', 'Paid']].map(([value, text]) =>
    Tab(text, `role="tab" aria-selected="${value === filter}" onclick="act('filter', '${value}')"`)).join(''), 'role="tablist"') +
  Table(`${head('Period', 'Run', 'Pay date', 'Status', '')}<tbody>${shownRuns().filter((run) => run.id !== 'PR-2404').map((run) =>
    Tr(cells(run.period, run.id, run.payDate, Chip(run.state), Button('View', `onclick="act('open', '${run.id}')"`)), `data-testid="RunList.item.${run.id}"`)).join('')}</tbody>`);

const total = (label, value) => Box(Caption(label) + Figure(usd(value)));
const lineAction = (run, p) => run.state === 'Draft'
  ? Button('Adjust', `data-testid="PayLine.edit" onclick="act('modal', 'adjust', '${p.name}')"`)
  : p.name === 'Cleo Varnish' ? '' : Button('Resend payslip', `data-testid="PayLine.resend" onclick="act('send', 'payslips', 'Payslip sent to ${p.name}')"`);

const detail = ({ run, query }) =>
  Button('All payrolls', `onclick="act('home')"`) +
  Row(`<h1>${run.period}</h1>` + Chip(run.state, 'data-testid="RunDetail.state"') + (run.state === 'Draft'
    ? Primary('Sign off', `data-testid="RunDetail.signOff" onclick="act('modal', 'approve')"`)
    : Button('Export journal', `data-testid="RunDetail.exportJournal" onclick="act('send', 'journal', 'Ledger journal is ready')"`))) +
  Row(total('Take-home', gross() * 0.8) + total('Gross pay', gross()) + total('Withheld', gross() * 0.2)) +
  Row(Caption('Employer contributions:') + `<span>${usd(gross() * 0.099)}</span>`) +
  `<form onsubmit="return submitTo('search', this)">${Input(`name="q" placeholder="Find a person" value="${query}"`)}</form>` +
  Table(`${head('Employee', 'Team', 'Gross', 'Net', '')}<tbody>${shownStaff().map((p) =>
    Tr(cells(p.name, p.team, usd(p.gross), usd(p.gross * 0.8), lineAction(run, p)))).join('')}</tbody>`);

const MODALS = {
  create: () => ['Start a payroll', 'Create', Label(`Period name ${Input('name="period" required')}`) + Label(`Money arrives on ${Input('name="payDate" required')}`)],
  adjust: (name) => [`Adjust pay: ${name}`, 'Save change',
    Label(`Type ${Select('<option>Overtime</option><option>Bonus</option><option>Unpaid leave</option>', 'name="type"')}`) +
    Label(`Amount ${Input('name="amount" data-testid="PayChange.value" required')}`) +
    Label(`Cost centre ${Input('name="costCentre" data-testid="PayChange.costCentre"')}`)],
  approve: () => ['Ready to sign off?', 'Confirm',
    Label(`${Input('type="checkbox" name="copy"')} Email me a copy`) + Label(`${Input('type="checkbox" name="checked" required')} These figures are correct`)],
};

function modal({ type, name }) {
  const [title, submit, fields] = MODALS[type](name);
  const buttons = Row(Button('Cancel', `type="button" onclick="act('modal')"`) + Primary(submit, 'type="submit"'));
  return Sheet(`<form onsubmit="return submitTo('${type}', this)"><h2>${title}</h2>${Box(fields)}${buttons}</form>`, `role="dialog" aria-label="${title}"`);
}

start((state) => Bar('Tallyhouse Payroll · Quillon Supplies') + Page(state.run ? detail(state) : list(state)) +
  (state.modal ? modal(state.modal) : '') + (state.notice ? Snack(state.notice, 'role="status"') : ''));
