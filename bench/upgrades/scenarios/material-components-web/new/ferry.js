const $ = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const each = (list, draw) => list.map(draw).join('');

const button = (text, attributes) => `<button class="mdc-button" ${attributes}><span class="mdc-button__ripple"></span><span class="mdc-button__label">${text}</span></button>`;
const item = (role) => (text) => `<li class="mdc-deprecated-list-item" role="${role}" data-value="${text}"><span class="mdc-deprecated-list-item__ripple"></span><span class="mdc-deprecated-list-item__text">${text}</span></li>`;
const field = (id, label) => `<label class="mdc-text-field mdc-text-field--filled"><span class="mdc-text-field__ripple"></span><span class="mdc-floating-label" id="${id}-label">${label}</span><input class="mdc-text-field__input" aria-labelledby="${id}-label"><span class="mdc-line-ripple"></span></label>`;
const select = (id, label, options) => `<div id="${id}" class="mdc-select mdc-select--filled">
  <div class="mdc-select__anchor" role="button" aria-haspopup="listbox" aria-labelledby="${id}-label ${id}-text"><span class="mdc-select__ripple"></span><span id="${id}-label" class="mdc-floating-label">${label}</span>
    <span class="mdc-select__selected-text-container"><span id="${id}-text" class="mdc-select__selected-text"></span></span><span class="mdc-select__dropdown-icon"></span><span class="mdc-line-ripple"></span></div>
  <div class="mdc-select__menu mdc-menu mdc-menu-surface mdc-menu-surface--fullwidth"><ul class="mdc-deprecated-list" role="listbox" aria-label="${label}">${each(options, item('option'))}</ul></div></div>`;
const toggle = (id, label) => `<div><button id="${id}" class="mdc-switch mdc-switch--unselected" type="button" role="switch" aria-checked="false"><div class="mdc-switch__track"></div><div class="mdc-switch__handle-track"><div class="mdc-switch__handle"><div class="mdc-switch__shadow"></div><div class="mdc-switch__ripple"></div></div></div></button>
  <label for="${id}">${label}</label></div>`;
const ticket = ([route, when]) => `<li class="mdc-deprecated-list-item"><span class="mdc-deprecated-list-item__text"><span class="mdc-deprecated-list-item__primary-text">${route}</span><span class="mdc-deprecated-list-item__secondary-text">${when}</span></span>${button('Refund', 'data-refund')}</li>`;

const TABS = ['Book', 'My tickets', 'Notices'];
$('#tabs').innerHTML = `<div class="mdc-tab-bar" role="tablist"><div class="mdc-tab-scroller"><div class="mdc-tab-scroller__scroll-area"><div class="mdc-tab-scroller__scroll-content">${each(TABS, (name, i) => `
  <button class="mdc-tab ${i ? '' : 'mdc-tab--active'}" role="tab" aria-selected="${!i}"><span class="mdc-tab__content"><span class="mdc-tab__text-label">${name}</span></span><span class="mdc-tab-indicator ${i ? '' : 'mdc-tab-indicator--active'}"><span class="mdc-tab-indicator__content mdc-tab-indicator__content--underline"></span></span><span class="mdc-tab__ripple"></span></button>`)}</div></div></div></div>`;
$('#options').innerHTML = `<ul class="mdc-deprecated-list" role="menu">${each(['Timetable', 'Contact the harbour'], item('menuitem'))}</ul>`;
$('#book').innerHTML = [
  field('passenger', 'Lead passenger'),
  field('plate', 'Vehicle registration'),
  select('from', 'From', ['Old Quay', 'Gull Rock', 'Seal Point']),
  select('to', 'To', ['Old Quay', 'Gull Rock', 'Seal Point']),
  toggle('return', 'Return trip'),
  toggle('bike', 'Travelling with a bicycle'),
  button('Buy ticket', 'data-testid="booking-buy"'),
].join('');
$('#tickets').innerHTML = `<ul class="mdc-deprecated-list mdc-deprecated-list--two-line">${each([['To Gull Rock', 'Friday 08:15'], ['To Seal Point', 'Sunday 14:40']], ticket)}</ul>`;

all('.mdc-text-field').forEach((e) => new mdc.textField.MDCTextField(e));
all('.mdc-select').forEach((e) => new mdc.select.MDCSelect(e));
all('.mdc-switch').forEach((e) => new mdc.switchControl.MDCSwitch(e));
new mdc.tabBar.MDCTabBar($('.mdc-tab-bar'));
all('.mdc-tab').forEach((tab, i) => tab.addEventListener('click', () => all('main > section').forEach((s, j) => (s.hidden = i !== j))));
const menu = new mdc.menu.MDCMenu($('#options'));
$('[aria-label="More options"]').onclick = () => (menu.open = true);

const snackbar = new mdc.snackbar.MDCSnackbar($('.mdc-snackbar'));
const say = (message) => Object.assign(snackbar, { labelText: message, timeoutMs: 10000 }).open();
$('#book > .mdc-button').onclick = () => say(`Ticket bought for ${$('#book input').value}`);
const dialog = new mdc.dialog.MDCDialog($('#refund'));
all('[data-refund]').forEach((b) => (b.onclick = () => dialog.open()));
dialog.listen('MDCDialog:closed', (e) => e.detail.action === 'accept' && say('Refund declined'));
