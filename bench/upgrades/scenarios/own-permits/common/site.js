// Stands in for the server: pages fill themselves in from the query string.
const query = new URLSearchParams(location.search);
const all = (selector) => [...document.querySelectorAll(selector)];
const PERMITS = {
  'BP-2041': { address: '14 Alder Row', work: 'Deck', state: 'In review' },
  'BP-2044': { address: '3 Quarry Lane', work: 'Roofing', state: 'Issued' },
  'BP-2050': { address: '88 Mill Street', work: 'Fence', state: 'In review' },
  'BP-2057': { address: '21 Heron Close', work: 'Solar panels', state: 'Issued' },
  'BP-2063': { address: '7 Tannery Yard', work: 'Demolition', state: 'Refused' },
};
const permit = PERMITS[query.get('ref')];

function fill(selector, text) {
  const element = document.querySelector(selector);
  element.textContent = text;
  element.hidden = false;
}

function keepValues(form) {
  for (const [name, value] of query) {
    const field = form.elements[name];
    if (field?.type === 'checkbox') field.checked = true;
    else if (field) field.value = value;
  }
}

function filterRecords(selector) {
  keepValues(document.querySelector('main form'));
  for (const record of all(selector)) {
    const text = record.textContent.toLowerCase();
    if (!['q', 'state'].every((key) => text.includes((query.get(key) ?? '').toLowerCase()))) record.remove();
  }
  return all(selector).length;
}

function applicationErrors() {
  return [
    !query.get('address') && 'Enter the address',
    !query.get('cost') && 'Enter the cost',
    !query.get('declare') && 'Confirm the declaration',
  ].filter(Boolean);
}
