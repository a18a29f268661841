import { gross, shownRuns, shownStaff, start, usd } from '/payroll.js';

const list = ({ filter }) => `<h1>Payroll runs</h1>
  <button class="button button--primary" data-testid="create-run-btn" onclick="act('modal', 'create')">New run</button>
  <div class="tabs" role="tablist">${['All', 'Draft', 'Approved', 'Paid'].map((tab) =>
    `<button role="tab" aria-selected="${tab === filter}" class="tabs__tab ${tab === filter ? 'tabs__tab--active' : ''}" onclick="act('filter', '${tab}')">${tab}</button>`).join('')}</div>
  <table class="runs"><thead><tr><th>Run</th><th>Period</th><th>Pay date</th><th>Status</th><th></th></tr></thead><tbody>${shownRuns().map((run) =>
    `<tr class="runs__row" data-testid="run-row-${run.id}"><td>${run.id}</td><td class="runs__period">${run.period}</td><td>${run.payDate}</td><td><span class="pill">${run.state}</span></td>
      <td><button class="button runs__open" onclick="act('open', '${run.id}')">Open</button></td></tr>`).join('')}</tbody></table>`;

const total = (label, name, value) => `<div class="totals__item totals__item--${name}"><span>${label}</span><b class="totals__value">${usd(value)}</b></div>`;

const detail = ({ run, query }) => `<button class="button button--back" onclick="act('home')">Back to runs</button>
  <div class="run-header"><h1>${run.period}</h1><span class="pill" data-testid="run-status">${run.state}</span></div>
  <div class="totals">${total('Gross pay', 'gross', gross())}${total('Withheld', 'tax', gross() * 0.2)}${total('Net pay', 'net', gross() * 0.8)}</div>
  <p class="run-note">Employer contributions: <span>${usd(gross() * 0.09)}</span></p>
  <form onsubmit="return submitTo('search', this)"><input name="q" class="staff-search" placeholder="Filter employees" value="${query}"></form>
  <table class="lines"><thead><tr><th>Employee</th><th>Team</th><th>Gross</th><th>Net</th><th></th></tr></thead><tbody>${shownStaff().map((p) =>
    `<tr class="lines__row"><td class="lines__name">${p.name}</td><td>${p.team}</td><td>${usd(p.gross)}</td><td class="lines__net">${usd(p.gross * 0.8)}</td><td>${run.state === 'Draft'
      ? `<button class="button" data-testid="adjust-btn" onclick="act('modal', 'adjust', '${p.name}')">Adjust</button>`
      : `<button class="button" data-testid="resend-payslip-btn" onclick="act('send', 'payslips', 'Payslip sent to ${p.name}')">Resend payslip</button>`}</td></tr>`).join('')}</tbody></table>
  <div class="run-actions">${run.state === 'Draft'
    ? `<button class="button button--primary" data-testid="approve-btn" onclick="act('modal', 'approve')">Approve run</button>`
    : `<button class="button" data-testid="export-bank-btn" onclick="act('send', 'bank-file', 'Bank file is ready')">Export bank file</button>`}</div>`;

const MODALS = {
  create: () => ['New run', 'Create', `<label>Period name <input name="period" required></label><label>Pay date <input name="payDate" id="pay-date" required></label>`],
  adjust: (name) => [`Adjust pay: ${name}`, 'Apply', `<label>Type <select name="type" class="adjustment__type"><option>Overtime</option><option>Bonus</option><option>Unpaid leave</option></select></label>
    <label>Amount <input name="amount" data-testid="adjustment-amount" required></label><label>Note on payslip <input name="note" data-testid="adjustment-note"></label>`],
  approve: () => ['Approve this run?', 'Yes, approve', `<label><input type="checkbox" class="approval__ack" required> I have reviewed the totals</label>`],
};

function modal({ type, name }) {
  const [title, submit, fields] = MODALS[type](name);
  return `<div class="modal" role="dialog" aria-label="${title}"><form onsubmit="return submitTo('${type}', this)"><h2 class="modal__title">${title}</h2>${fields}
    <div class="modal__footer"><button class="button button--primary">${submit}</button> <button type="button" class="button" onclick="act('modal')">Cancel</button></div></form></div>`;
}

start((state) => `<header class="masthead">Tallyhouse Payroll · Quillon Supplies</header>
  <main class="page">${state.notice ? `<div class="alert alert--success">${state.notice}</div>` : ''}${state.run ? detail(state) : list(state)}</main>
  ${state.modal ? modal(state.modal) : ''}`);
