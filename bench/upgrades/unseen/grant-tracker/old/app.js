import { $, PROGRAMS, decide, each, isLastPage, matching, on, send, shown, store, usd } from '/store.js';

const flash = (text) => ($('#flash').innerHTML = `<div class="usa-alert usa-alert--success usa-alert--slim"><div class="usa-alert__body"><p class="usa-alert__text">${text}</p></div></div>`);
const field = (id, name, label, value = '') => `<div class="usa-form-group"><label class="usa-label" for="${id}">${label}</label><input class="usa-input" id="${id}" name="${name}" value="${value}"></div>`;

const views = {
  applications: () => `<h1>Applications</h1>
    <form class="usa-search usa-search--small" role="search"><label class="usa-sr-only" for="search-field">Search applications</label><input class="usa-input" id="search-field" type="search" name="q" value="${store.query}"><button class="usa-button">Go</button></form>
    <label class="usa-label" for="program">Program</label><select class="usa-select" id="program"><option value="">All</option>${each(PROGRAMS, (p) => `<option ${p === store.program ? 'selected' : ''}>${p}</option>`)}</select>
    <table class="usa-table usa-table--striped"><caption>${matching().length} found</caption><thead><tr><th>Project<th>Applicant<th>Requested<th>Status<th>Actions</thead><tbody>
    ${each(shown(), (g) => `<tr data-testid="grant-${g.id}"><th scope="row">${g.title}<td>${g.org}<td>${usd(g.amount)}<td><span class="usa-tag">${g.status}</span><td>${g.status === 'In review' ? `<button class="usa-button usa-button--unstyled js-review" value="${g.id}">Review</button>` : ''}</tr>`)}</tbody></table>
    <nav class="usa-pagination" aria-label="Pagination"><ul class="usa-pagination__list">
      ${store.page ? '<li class="usa-pagination__item"><a href="#" class="usa-pagination__link usa-pagination__previous-page" data-step="-1">Previous</a></li>' : ''}
      ${isLastPage() ? '' : '<li class="usa-pagination__item"><a href="#" class="usa-pagination__link usa-pagination__next-page" data-step="1">Next</a></li>'}</ul></nav>`,
  payments: () => `<h1>Disbursements</h1>
    <div class="usa-summary-box"><div class="usa-summary-box__body"><h2 class="usa-summary-box__heading">Still to pay</h2><div class="usa-summary-box__text">${usd(store.payments.filter((p) => p.state !== 'Paid').reduce((t, p) => t + p.amount, 0))}</div></div></div>
    <ul class="usa-card-group margin-top-2">${each(store.payments, (p) => `<li class="usa-card grid-col-4"><div class="usa-card__container"><div class="usa-card__header"><h3 class="usa-card__heading">${p.id} ${p.org}</h3></div>
      <div class="usa-card__body"><p>${usd(p.amount)}</p><p>Due ${p.due}</p><span class="usa-tag">${p.state}</span></div>
      <div class="usa-card__footer">${p.state === 'Paid' ? '' : `<button class="usa-button js-pay" value="${p.id}">Release funds</button>`}<button class="usa-button usa-button--outline js-remind" value="${p.id}">Request report</button></div></div></li>`)}</ul>`,
  settings: () => `<h1>Settings</h1><form class="usa-form" id="settings">
    ${field('cycle-name', 'cycle', 'Funding cycle', 'Spring round')}${field('max-award', 'cap', 'Maximum award', 100000)}${field('contact-email', 'email', 'Contact email', 'grants@larkmoor.example')}
    ${each([['digest', 'Send me a weekly digest'], ['overdue', 'Alert me about overdue reports']], ([n, t]) => `<div class="usa-checkbox"><input class="usa-checkbox__input" type="checkbox" id="${n}" name="${n}"><label class="usa-checkbox__label" for="${n}">${t}</label></div>`)}
    <input class="usa-button" type="submit" value="Save settings"></form>`,
};

function review(grant) {
  $('#overlay').innerHTML = `<div class="usa-modal-wrapper is-visible" role="dialog" aria-labelledby="review-heading"><div class="usa-modal-overlay"><div class="usa-modal"><div class="usa-modal__content"><form class="usa-modal__main" id="review">
    <h2 class="usa-modal__heading" id="review-heading">${grant.title}</h2>${field('award-amount', 'amount', 'Award amount', grant.amount)}
    <label class="usa-label" for="rationale">Rationale</label><textarea class="usa-textarea" id="rationale" name="note"></textarea>
    <div class="usa-modal__footer"><ul class="usa-button-group"><li class="usa-button-group__item"><button class="usa-button">Approve</button></li><li class="usa-button-group__item"><button type="button" class="usa-button usa-button--secondary">Decline</button></li></ul></div></form>
    <button class="usa-button usa-modal__close" aria-label="Close this window">×</button></div></div></div></div>`;
  const close = () => ($('#overlay').innerHTML = '');
  const finish = async (status, text, details) => {
    await decide(grant, status, details);
    close();
    render();
    flash(text);
  };
  on('#review', 'submit', (_, data) => finish('Awarded', `${grant.id} awarded ${usd(Number(data.amount))}`, data));
  on('#review .usa-button--secondary', 'click', () => finish('Declined', `${grant.id} declined`, { note: $('#rationale').value }));
  on('.usa-modal__close', 'click', close);
}

function render(change) {
  Object.assign(store, change);
  $('#view').innerHTML = views[location.hash.slice(1) || 'applications']();
  on('.usa-search', 'submit', (_, { q }) => render({ query: q, page: 0 }));
  on('#program', 'change', ({ value }) => render({ program: value, page: 0 }));
  on('[data-step]', 'click', ({ dataset }) => render({ page: store.page + Number(dataset.step) }));
  on('.js-review', 'click', ({ value }) => review(store.grants.find((g) => g.id === value)));
  on('.js-pay', 'click', async ({ value }) => {
    await send('payments', { id: value });
    store.payments.find((p) => p.id === value).state = 'Paid';
    render();
  });
  on('.js-remind', 'click', ({ value }) => send('reminders', { id: value }).then(() => flash(`Report requested for ${value}`)));
  on('#settings', 'submit', (_, data) => send('settings', data, 'PUT').then(() => flash('Settings saved')));
}
addEventListener('hashchange', () => render());
render();
