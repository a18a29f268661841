const draft = { step: 0, contents: '30000', excess: '250', addresses: [], ...JSON.parse(sessionStorage.draft ?? '{}') };
const EXTRAS = { accidental: 36, bikes: 24, legal: 18, emergency: 42, garden: 12 };
const REQUIRED = [['dwelling', 'tenure'], [], ['first', 'last', 'email'], []];
const $ = (selector) => document.querySelector(selector);
const api = (name, body) => fetch(`/api/${name}.json`, body && { method: 'POST', body: JSON.stringify(body) }).then((r) => r.json());

function premium() {
  const extras = Object.entries(EXTRAS).reduce((sum, [key, cost]) => sum + (draft[key] ? cost : 0), 0);
  const risk = (draft.business === 'Yes' ? 20 : 0) + (draft.claims === 'Yes' ? 30 : 0) - (draft.alarm ? 10 : 0);
  return `£${(draft.contents / 250 + (250 - draft.excess) / 10 + extras + risk).toFixed(2)}`;
}

function go(step) {
  Object.assign(draft, { step, missing: [], saved: null });
  render();
}

function next() {
  draft.missing = REQUIRED[draft.step].filter((key) => !draft[key]);
  draft.missing.length ? render() : go(draft.step + 1);
}

async function findAddress() {
  draft.addresses = await api('addresses');
  render();
}

async function save() {
  draft.saved = (await api('drafts', draft)).reference;
  render();
}

async function buy() {
  if (!draft.terms) return;
  draft.policy = (await api('policies', draft)).policy;
  go(4);
}

/** Fills the form from the draft and keeps the two in step. `keyOf` maps a field's name to its key in the draft. */
function connect(keyOf, onChange) {
  for (const field of document.querySelectorAll('main [name]')) {
    const key = keyOf(field.name);
    if (field.type === 'checkbox') field.checked = Boolean(draft[key]);
    else if (field.type === 'radio') field.checked = draft[key] === field.value;
    else field.value = draft[key] ?? '';
    field.oninput = () => {
      draft[key] = field.type === 'checkbox' ? field.checked : field.value;
      onChange();
    };
  }
  onChange();
}

const listen = (handlers) => Object.entries(handlers).forEach(([selector, fn]) => $(selector)?.addEventListener('click', fn));
