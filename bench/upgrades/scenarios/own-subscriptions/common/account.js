const account = {
  plan: 'Team',
  annual: false,
  customer: { company: 'Harrow & Finch', email: 'accounts@harrowfinch.example', country: 'Ireland', vat: '', po: '' },
  cards: [
    { label: 'Credit card ending 4417', expires: '08/29', primary: true },
    { label: 'Debit card ending 9020', expires: '01/28' },
    { label: 'Credit card ending 3355', expires: '11/27' },
  ],
};
const PLANS = [
  { name: 'Starter', monthly: 12, yearly: 120, perks: ['3 editors', '10 GB of files'] },
  { name: 'Team', monthly: 48, yearly: 480, perks: ['15 editors', '200 GB of files', 'Shared templates'] },
  { name: 'Business', monthly: 120, yearly: 1200, perks: ['Unlimited editors', '2 TB of files', 'Audit log'] },
];
const INVOICES = [
  ['INV-2044', '1 Mar', '$48.00', 'Open'],
  ['INV-2043', '1 Feb', '$48.00', 'Paid'],
  ['INV-2042', '14 Jan', '$9.50', 'Refunded'],
  ['INV-2041', '1 Jan', '$48.00', 'Paid'],
  ['INV-2040', '1 Dec', '$12.00', 'Paid'],
].map(([number, date, amount, status]) => ({ number, date, amount, status }));
const REASONS = ['Too expensive', 'Missing features', 'Project finished'];
const COUNTRIES = ['Canada', 'Ireland', 'New Zealand'];
const price = (plan) => `$${(account.annual ? plan.yearly : plan.monthly).toLocaleString('en-US')}`;
const api = (method, resource, body) => fetch(`/api/${resource}.json`, { method, body: JSON.stringify(body) });
