const $ = (selector, root = document) => root.querySelector(selector);
const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];
const post = (path, body) => fetch(`/api/${path}.json`, { method: 'POST', body: JSON.stringify(body) }).then((r) => r.json());

const desk = {
  tickets: [],
  macros: [{ title: 'Greeting', body: 'Thanks for getting in touch.' }, { title: 'Need more detail', body: 'Could you attach a screenshot?' }],
  filter: { status: 'open', query: '', priority: '', byName: false },
  async load() {
    this.tickets = await (await fetch('/api/tickets.json')).json();
  },
  find(id) {
    return this.tickets.find((t) => t.id === Number(id));
  },
  visible() {
    const { status, query, priority, byName } = this.filter;
    const rows = this.tickets.filter(
      (t) => t.status === status && (!priority || t.priority === priority) && `${t.subject} ${t.from}`.toLowerCase().includes(query.toLowerCase()),
    );
    return byName ? rows.sort((a, b) => a.from.localeCompare(b.from)) : rows;
  },
  async change(action, ticket, fields) {
    await post(`tickets/${action}`, { id: ticket.id, ...fields });
    Object.assign(ticket, fields);
  },
  async create(form) {
    const fields = Object.fromEntries(new FormData(form));
    await post('tickets/create', fields);
    const id = Math.max(...this.tickets.map((t) => t.id)) + 1;
    this.tickets.unshift({ ...fields, id, priority: 'Normal', status: 'open', owner: null, thread: [fields.body] });
    form.reset();
  },
  async addMacro(form) {
    const macro = Object.fromEntries(new FormData(form));
    const { ok } = await post('macros', macro);
    if (ok) this.macros.push(macro);
    return ok;
  },
};
