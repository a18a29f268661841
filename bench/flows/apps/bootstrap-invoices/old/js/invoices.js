import { api, notify } from './shared.js';

let invoices = [
  { id: 'INV-1041', customer: 'Alder Bakery', amount: 420, status: 'Paid' },
  { id: 'INV-1042', customer: 'Brook Dental', amount: 1280, status: 'Sent' },
  { id: 'INV-1043', customer: 'Cobalt Cycles', amount: 760, status: 'Overdue' },
  { id: 'INV-1044', customer: 'Dune Travel', amount: 310, status: 'Draft' },
  { id: 'INV-1045', customer: 'Elm Nursery', amount: 95, status: 'Draft' },
];
const $ = (selector) => document.querySelector(selector);
const isOpen = ({ status }) => status === 'Sent' || status === 'Overdue';

async function setStatus(invoice, status) {
  await api('PATCH', `/invoices/${invoice.id}`, { status });
  invoice.status = status;
  render();
}

async function remove(invoice) {
  await api('DELETE', `/invoices/${invoice.id}`);
  invoices = invoices.filter((other) => other !== invoice);
  render();
}

const actions = {
  async duplicate(invoice) {
    await api('POST', `/invoices/${invoice.id}/copies`);
    invoices.push({ ...invoice, id: `INV-${1041 + invoices.length}`, status: 'Draft' });
    render();
  },
  async remind(invoice) {
    await api('POST', `/invoices/${invoice.id}/reminders`);
    notify(`Reminder sent to ${invoice.customer}`);
  },
  void: (invoice) => setStatus(invoice, 'Void'),
  pay: (invoice) => setStatus(invoice, 'Paid'),
  delete: remove,
};

const button = (action, label, style = 'secondary') =>
  `<button class="btn btn-sm btn-outline-${style}" data-action="${action}">${label}</button>`;

function row(invoice) {
  return `
    <tr data-id="${invoice.id}">
      <td>${invoice.id}</td>
      <td>${invoice.customer}</td>
      <td>$${invoice.amount.toFixed(2)}</td>
      <td><span class="badge text-bg-light">${invoice.status}</span></td>
      <td>
        ${isOpen(invoice) ? button('remind', 'Remind') + button('pay', 'Mark paid') : ''}
        ${button('duplicate', 'Duplicate')}
        ${invoice.status === 'Draft' ? button('delete', 'Delete', 'danger') : button('void', 'Void', 'danger')}
      </td>
    </tr>`;
}

function render() {
  $('#invoices').innerHTML = invoices
    .filter(({ customer }) => customer.toLowerCase().includes($('#search').value.toLowerCase()))
    .filter(({ status }) => !$('#overdue').checked || status === 'Overdue')
    .map(row)
    .join('');
}

document.addEventListener('input', render);
document.addEventListener('click', async ({ target }) => {
  const { action, export: format } = target.dataset;
  if (action) actions[action](invoices.find(({ id }) => id === target.closest('tr').dataset.id));
  if (format) {
    await api('POST', '/exports', { format });
    notify(`Your ${format.toUpperCase()} export is being prepared`);
  }
});
$('#sign-out').addEventListener('click', () => api('DELETE', '/session'));
render();
