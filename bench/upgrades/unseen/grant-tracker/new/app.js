import { $, PROGRAMS, decide, each, isLastPage, matching, on, send, shown, store, usd } from '/store.js';

store.grants = store.grants.filter((g) => g.id !== 'G-2045');
store.grants.push({ id: 'G-2047', title: 'Wetland Bird Survey', org: 'Harle Marsh Society', program: 'Environment', amount: 9400, status: 'In review' });
const fee = (p) => (p.id === 'P-72' ? 300 : 0);

const toast = (text) => ($('.pf-m-toast').innerHTML = `<li class="pf-v6-c-alert-group__item"><div class="pf-v6-c-alert pf-m-success"><div class="pf-v6-c-alert__icon" aria-hidden="true">✓</div><p class="pf-v6-c-alert__title">${text}</p></div></li>`);
const button = (text, variant, attributes = '') => `<button class="pf-v6-c-button pf-m-${variant}" ${attributes}><span class="pf-v6-c-button__text">${text}</span></button>`;
const label = (text) => `<span class="pf-v6-c-label pf-m-outline"><span class="pf-v6-c-label__content"><span class="pf-v6-c-label__text">${text}</span></span></span>`;
const title = (text) => `<h1 class="pf-v6-c-title pf-m-2xl">${text}</h1>`;
let ids = 0;
function field(name, text, value = '', long = false) {
  const id = `pf-field-${++ids}`;
  return `<div class="pf-v6-c-form__group"><div class="pf-v6-c-form__group-label"><label class="pf-v6-c-form__label" for="${id}"><span class="pf-v6-c-form__label-text">${text}</span></label></div>
    <div class="pf-v6-c-form__group-control"><span class="pf-v6-c-form-control">${long ? `<textarea id="${id}" name="${name}"></textarea>` : `<input type="text" id="${id}" name="${name}" value="${value}">`}</span></div></div>`;
}
const cell = (column, html) => `<td class="pf-v6-c-table__td" data-label="${column}">${html}</td>`;

const views = {
  applications: () => `${title('Applications')}
    <div class="pf-v6-c-toolbar"><div class="pf-v6-c-toolbar__content"><div class="pf-v6-c-toolbar__content-section">
      <div class="pf-v6-c-toolbar__item"><span class="pf-v6-c-form-control"><select aria-label="Focus area"><option value="">All</option>${each(PROGRAMS, (p) => `<option ${p === store.program ? 'selected' : ''}>${p}</option>`)}</select></span></div>
      <div class="pf-v6-c-toolbar__item"><form class="pf-v6-c-input-group"><span class="pf-v6-c-form-control"><input type="text" name="q" aria-label="Find by project or organization" value="${store.query}"></span>${button('→', 'control', 'aria-label="Search"')}</form></div>
      <div class="pf-v6-c-toolbar__item pf-m-pagination"><div class="pf-v6-c-pagination"><span class="pf-v6-c-pagination__total-items">${matching().length} found</span><nav class="pf-v6-c-pagination__nav" aria-label="Pagination">
        ${button('‹', 'plain', `aria-label="Go to previous page" data-step="-1" ${store.page ? '' : 'disabled'}`)}${button('›', 'plain', `aria-label="Go to next page" data-step="1" ${isLastPage() ? 'disabled' : ''}`)}</nav></div></div></div></div></div>
    <table class="pf-v6-c-table" role="grid" aria-label="Applications"><thead class="pf-v6-c-table__thead"><tr class="pf-v6-c-table__tr">${each(['Project', 'Stage', 'Organization', 'Ask', ''], (h) => `<th class="pf-v6-c-table__th">${h}</th>`)}</tr></thead><tbody class="pf-v6-c-table__tbody">
    ${each(shown(), (g) => `<tr class="pf-v6-c-table__tr" data-ouia-component-id="${g.id}">${cell('Project', g.title)}${cell('Stage', label(g.status))}${cell('Organization', g.org)}${cell('Ask', usd(g.amount))}<td class="pf-v6-c-table__td pf-v6-c-table__action">${g.status === 'In review' ? button('Assess', 'secondary', `data-grant="${g.id}"`) : ''}</td></tr>`)}</tbody></table>`,
  payments: () => `${title('Payouts')}
    <dl class="pf-v6-c-description-list pf-m-2-col">${each([['Paid so far', true], ['Outstanding', false]], ([term, paid]) => `<div class="pf-v6-c-description-list__group"><dt class="pf-v6-c-description-list__term">${term}</dt><dd class="pf-v6-c-description-list__description">${usd(store.payments.filter((p) => (p.state === 'Paid') === paid).reduce((t, p) => t + p.amount, 0))}</dd></div>`)}</dl>
    <ul class="pf-v6-c-data-list" aria-label="Installments">${each(store.payments, (p) => `<li class="pf-v6-c-data-list__item"><div class="pf-v6-c-data-list__item-row"><div class="pf-v6-c-data-list__item-content">${each([`<b>${p.id} ${p.org}</b>`, `Due ${p.due}`, usd(p.amount - fee(p)), label(p.state)], (c) => `<div class="pf-v6-c-data-list__cell">${c}</div>`)}</div>
      <div class="pf-v6-c-data-list__item-action">${p.state === 'Paid' ? '' : button('Pay now', 'primary', `data-pay="${p.id}"`)}${p.id === 'P-73' ? '' : button('Request report', 'secondary', `data-remind="${p.id}"`)}</div></div></li>`)}</ul>`,
  settings: () => `${title('Settings')}<form class="pf-v6-c-form pf-m-limit-width">
    ${field('cap', 'Ceiling per grant', 100000)}${field('cycle', 'Funding cycle', 'Spring round')}${field('phone', 'Contact phone')}
    ${each([['overdue', 'Late report warnings'], ['digest', 'Monday summary email']], ([n, t]) => `<label class="pf-v6-c-switch"><input class="pf-v6-c-switch__input" type="checkbox" role="switch" name="${n}"><span class="pf-v6-c-switch__toggle"></span><span class="pf-v6-c-switch__label">${t}</span></label>`)}
    <div class="pf-v6-c-form__actions">${button('Apply changes', 'primary')}${button('Reset', 'link', 'type="reset"')}</div></form>`,
};

function review(grant) {
  $('#portal').innerHTML = `<div class="pf-v6-c-backdrop"><div class="pf-v6-l-bullseye"><div class="pf-v6-c-modal-box pf-m-sm" role="dialog" aria-modal="true" aria-labelledby="modal-title">
    <div class="pf-v6-c-modal-box__close">${button('×', 'plain', 'aria-label="Close"')}</div><header class="pf-v6-c-modal-box__header"><h1 class="pf-v6-c-modal-box__title" id="modal-title">${grant.title}</h1></header>
    <div class="pf-v6-c-modal-box__body"><form class="pf-v6-c-form" id="assessment">${field('note', 'Committee notes', '', true)}${field('amount', 'Sum to fund', grant.amount)}</form></div>
    <footer class="pf-v6-c-modal-box__footer">${button('Award grant', 'primary', 'form="assessment"')}${button('Defer to next round', 'secondary')}</footer></div></div></div>`;
  const close = () => ($('#portal').innerHTML = '');
  const finish = async (status, text, details) => {
    await decide(grant, status, details);
    close();
    render();
    toast(text);
  };
  on('#assessment', 'submit', (_, data) => finish('Awarded', `${grant.id} awarded ${usd(Number(data.amount))}`, data));
  on('#portal .pf-m-secondary', 'click', () => finish('Deferred', `${grant.id} deferred`, { note: $('[name=note]').value }));
  on('#portal .pf-m-plain', 'click', close);
}

function render(change) {
  Object.assign(store, change);
  $('#view').innerHTML = views[location.hash.slice(1) || 'applications']();
  on('.pf-v6-c-input-group', 'submit', (_, { q }) => render({ query: q, page: 0 }));
  on('#view select', 'change', ({ value }) => render({ program: value, page: 0 }));
  on('[data-step]', 'click', ({ dataset }) => render({ page: store.page + Number(dataset.step) }));
  on('[data-grant]', 'click', ({ dataset }) => review(store.grants.find((g) => g.id === dataset.grant)));
  on('[data-pay]', 'click', async ({ dataset }) => {
    await send('payments', { id: dataset.pay });
    store.payments.find((p) => p.id === dataset.pay).state = 'Paid';
    render();
  });
  on('[data-remind]', 'click', ({ dataset }) => send('reminders', { id: dataset.remind }).then(() => toast(`Report requested for ${dataset.remind}`)));
  on('#view .pf-v6-c-form', 'submit', (_, data) => send('settings', data, 'PUT').then(() => toast('Settings saved')));
}
addEventListener('hashchange', () => render());
render();
