const $ = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const each = (list, draw) => list.map(draw).join('');

const button = (text, attributes) => `<button class="mdc-button" ${attributes}>${text}</button>`;
const item = (role) => (text) => `<li class="mdc-list-item" role="${role}" tabindex="0">${text}</li>`;
const field = (id, label) => `<div class="mdc-text-field"><input id="${id}" class="mdc-text-field__input"><label for="${id}" class="mdc-text-field__label">${label}</label><div class="mdc-text-field__bottom-line"></div></div>`;
const select = (id, label, options) => `<div id="${id}" class="mdc-select" role="listbox" style="min-width: 160px">
  <div class="mdc-select__surface" tabindex="0"><div class="mdc-select__label">${label}</div><div class="mdc-select__selected-text"></div><div class="mdc-select__bottom-line"></div></div>
  <div class="mdc-simple-menu mdc-select__menu"><ul class="mdc-list mdc-simple-menu__items">${each(options, item('option'))}</ul></div></div>`;
const toggle = (id, label) => `<div><div class="mdc-switch"><input type="checkbox" id="${id}" class="mdc-switch__native-control"><div class="mdc-switch__background"><div class="mdc-switch__knob"></div></div></div>
  <label for="${id}">${label}</label></div>`;
const ticket = ([route, when]) => `<li class="mdc-list-item"><span class="mdc-list-item__text">${route}<span class="mdc-list-item__secondary-text">${when}</span></span>${button('Refund', 'data-refund')}</li>`;

const TABS = ['Book', 'My tickets', 'Notices'];
$('#tabs').innerHTML = `<nav class="mdc-tab-bar">${each(TABS, (name, i) => `<a class="mdc-tab ${i ? '' : 'mdc-tab--active'}" href="#${i}">${name}</a>`)}<span class="mdc-tab-bar__indicator"></span></nav>`;
$('#options').innerHTML = `<ul class="mdc-simple-menu__items mdc-list" role="menu">${each(['Timetable', 'Lost property', 'Contact the harbour'], item('menuitem'))}</ul>`;
$('#book').innerHTML = [
  field('passenger', 'Lead passenger'),
  field('plate', 'Number plate'),
  select('from', 'From', ['Old Quay', 'Gull Rock', 'Seal Point']),
  select('to', 'To', ['Old Quay', 'Gull Rock', 'Seal Point']),
  toggle('return', 'Return trip'),
  toggle('dog', 'Travelling with a dog'),
  toggle('bike', 'Travelling with a bicycle'),
  button('Buy ticket', 'data-testid="buy"'),
].join('');
$('#tickets').innerHTML = `<ul class="mdc-list mdc-list--two-line">${each([['To Gull Rock', 'Friday 08:15'], ['To Seal Point', 'Sunday 14:40']], ticket)}</ul>`;

all('.mdc-text-field').forEach((e) => new mdc.textField.MDCTextField(e));
all('.mdc-select').forEach((e) => new mdc.select.MDCSelect(e));
new mdc.tabs.MDCTabBar($('.mdc-tab-bar'));
all('.mdc-tab').forEach((tab, i) => tab.addEventListener('click', () => all('main > section').forEach((s, j) => (s.hidden = i !== j))));
const menu = new mdc.menu.MDCSimpleMenu($('#options'));
$('[aria-label="More options"]').onclick = () => (menu.open = true);

const snackbar = new mdc.snackbar.MDCSnackbar($('.mdc-snackbar'));
const say = (message) => snackbar.show({ message, timeout: 10000, actionText: 'Got it', actionHandler() {} });
$('#book > .mdc-button').onclick = () => say(`Ticket bought for ${$('#book input').value}`);
const dialog = new mdc.dialog.MDCDialog($('#refund'));
all('[data-refund]').forEach((b) => (b.onclick = () => dialog.show()));
dialog.listen('MDCDialog:accept', () => say('Refund on its way'));
