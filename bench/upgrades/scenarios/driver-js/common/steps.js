const step = (element, title, description) => ({ element, popover: { title, description } });

const STEPS = [
  step('#balance', 'Your money', 'The total across every linked account.'),
  step('#new-invoice', 'Get paid', 'Bill a client in a minute. <a href="#guide">Read the guide</a>'),
  step('#activity', 'Stay on track', 'Payments appear here as they arrive.'),
];
const NEWS = step('#new-invoice', 'Recurring invoices', 'Send the same invoice every month.');
const HINTS = {
  balance: step('#balance', 'Cleared funds', 'Pending card payments are left out.'),
  overdue: step('#overdue', 'Late payments', 'Invoices more than a day past their due date.'),
};
