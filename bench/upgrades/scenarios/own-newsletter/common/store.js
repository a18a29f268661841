const store = { view: 'campaigns', tab: 'All', campaigns: [], subscribers: [], notice: null, doomed: null, query: '' };
const api = (name, method = 'GET', body) => fetch(`/api/${name}.json`, { method, body: body && JSON.stringify(body) }).then((r) => r.json());
const each = (items, template) => items.map(template).join('');
const visibleCampaigns = () => store.campaigns.filter((c) => store.tab === 'All' || c.status === store.tab);
const visibleSubscribers = () => store.subscribers.filter((s) => s.email.includes(store.query));
function update(change) {
  Object.assign(store, change);
  document.getElementById('app').innerHTML = render();
}
const go = (view) => update({ view, notice: null });
async function saveDraft(form) {
  const draft = { id: 42 + store.campaigns.length, status: 'Draft', ...Object.fromEntries(new FormData(form)) };
  await api('campaigns', 'POST', draft);
  update({ view: 'campaigns', campaigns: [draft, ...store.campaigns], notice: { text: 'Draft saved' } });
}
async function sendTest(endpoint) {
  const { queued } = await api(endpoint, 'POST', {});
  store.notice = queued ? { text: 'Test email sent' } : { text: 'Test email was not sent', error: true };
  document.querySelector('[aria-live]').innerHTML = notice();
}
async function deleteCampaign() {
  await api('campaigns', 'DELETE', { id: store.doomed });
  update({ campaigns: store.campaigns.filter((c) => c.id !== store.doomed), doomed: null });
}
async function setStatus(id, status) {
  await api('campaigns', 'PATCH', { id, status });
  update({ campaigns: store.campaigns.map((c) => (c.id === id ? { ...c, status } : c)) });
}
async function addSubscriber(form) {
  const subscriber = { email: form.querySelector('input').value, list: 'Everyone', active: true };
  await api('subscribers', 'POST', subscriber);
  update({ subscribers: [...store.subscribers, subscriber] });
}
async function unsubscribe(email) {
  await api('subscribers', 'PATCH', { email, active: false });
  update({ subscribers: store.subscribers.map((s) => (s.email === email ? { ...s, active: false } : s)) });
}
function search(query) {
  store.query = query;
  document.querySelector('tbody').innerHTML = subscriberRows();
}
addEventListener('load', async () => update({ campaigns: await api('campaigns'), subscribers: await api('subscribers') }));
