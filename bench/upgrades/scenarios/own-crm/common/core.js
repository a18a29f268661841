const $ = (selector) => document.querySelector(selector);
const money = (amount) => '$' + amount.toLocaleString('en-US');
const sum = (deals) => deals.reduce((total, deal) => total + deal.amount, 0);
const options = (values) => values.map((value) => `<option>${value}</option>`).join('');
const OWNERS = ['Ines Farrow', 'Colm Yardley', 'Sana Brecht'];
const SOURCES = ['Website', 'Referral', 'Webinar', 'Trade show'];
const db = { leads: [], deals: [], tasks: [], query: '', status: '', owner: '' };

const api = (name, method = 'GET', body) =>
  fetch(`/api/${name}.json`, { method, body: body && JSON.stringify(body) }).then((response) => response.json());
const load = () => Promise.all(['leads', 'deals', 'tasks'].map(async (name) => (db[name] = await api(name))));
const byId = (name, id) => db[name].find((record) => record.id === Number(id));
const drop = (name, id) => (db[name] = db[name].filter((record) => record.id !== Number(id)));

const shownLeads = () =>
  db.leads.filter(
    (lead) =>
      `${lead.name} ${lead.company}`.toLowerCase().includes(db.query.toLowerCase()) &&
      (!db.status || lead.status === db.status) &&
      (!db.owner || lead.owner === db.owner),
  );

async function add(name, record) {
  await api(name, 'POST', record);
  db[name].push({ id: 100 + db[name].length, ...record });
}

async function change(name, id, fields) {
  await api(name, 'PATCH', { id, ...fields });
  return Object.assign(byId(name, id), fields);
}

async function convert(id) {
  const lead = byId('leads', id);
  await api('conversions', 'POST', { lead: lead.id });
  drop('leads', id);
  db.deals.push({ id: 200 + lead.id, title: `${lead.company} intro`, company: lead.company, stage: 0, amount: 0 });
  return lead;
}
