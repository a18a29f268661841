export const store = {
  grants: await (await fetch('/api/grants.json')).json(),
  payments: [
    { id: 'P-71', org: 'Corvane Health Trust', due: '15 March', amount: 48000, state: 'Scheduled' },
    { id: 'P-72', org: 'Tessaly Lane Library', due: '1 April', amount: 6375, state: 'Scheduled' },
    { id: 'P-73', org: 'Corvane Health Trust', due: '15 September', amount: 48000, state: 'Scheduled' },
  ],
  query: '',
  program: '',
  page: 0,
};
export const PROGRAMS = ['Education', 'Environment', 'Health'];
export const $ = (selector) => document.querySelector(selector);
export const each = (list, render) => list.map(render).join('');
export const usd = (n) => `$${n.toLocaleString('en-US')}`;
export const send = (name, body, method = 'POST') => fetch(`/api/${name}.json`, { method, body: JSON.stringify(body) });
export const matching = () => store.grants.filter((g) => (!store.program || g.program === store.program) && `${g.title} ${g.org}`.toLowerCase().includes(store.query.toLowerCase()));
export const shown = () => matching().slice(store.page * 4, store.page * 4 + 4);
export const isLastPage = () => store.page * 4 + 4 >= matching().length;

export async function decide(grant, status, details) {
  await send('decisions', { id: grant.id, status, ...details });
  grant.status = status;
}

/** Binds a handler, if this view has the element. */
export function on(selector, type, handler) {
  for (const element of document.querySelectorAll(selector)) {
    element.addEventListener(type, (event) => {
      event.preventDefault();
      handler(element, type === 'submit' ? Object.fromEntries(new FormData(element)) : undefined);
    });
  }
}
