// Ferrix design system
let fxZaehler = Math.floor(Math.random() * 40000) + 2000;
const fxId = () => `fx-${(fxZaehler++).toString(36)}`;
function el(tag, klasse, attribute, ...kinder) {
  const knoten = document.createElement(tag);
  knoten.className = klasse.split(' ').map((k) => `Fx-${k}`).join(' ');
  for (const [k, v] of Object.entries(attribute ?? {})) k.startsWith('on') ? (knoten[k] = v) : knoten.setAttribute(k, v);
  knoten.append(...kinder.flat());
  return knoten;
}
const Box = (klasse, ...kinder) => el('div', klasse, null, ...kinder);
const Text = (text) => el('span', 'Text', null, text);
const Button = (text, onclick, art = 'quiet') => Box('Action', el('button', `Button Button-${art}`, { id: fxId(), type: 'button', onclick }, el('span', 'Button-content', null, Text(text))));
const IconButton = (zeichen, name, onclick) => Box('Action', el('button', 'IconButton', { id: fxId(), type: 'button', 'aria-label': name, onclick }, el('i', 'Icon', { 'aria-hidden': true }, zeichen)));
function Field(text, control, zusatz) {
  const id = fxId();
  control.id = fxId();
  control.setAttribute('aria-labelledby', id);
  return Box('Field', Box('Field-head', el('span', 'Field-label', { id }, text)), Box('Field-body', Box('Frame', Box('Frame-slot', control), zusatz ? Box('Frame-suffix', Text(zusatz)) : [])));
}
const Input = (attribute) => el('input', 'Input', attribute);
function Select(werte, gewaehlt = () => {}) {
  const anzeige = el('span', 'Select-value', null, werte[0]);
  const knopf = el('div', 'Select-trigger', { role: 'combobox', tabindex: 0, 'aria-expanded': false }, anzeige);
  knopf.waehle = (wert) => { anzeige.textContent = wert; knopf.ariaExpanded = false; $('#fx-popover').replaceChildren(); gewaehlt(wert); };
  knopf.onclick = () => {
    const { left, bottom } = knopf.getBoundingClientRect();
    knopf.ariaExpanded = true;
    $('#fx-popover').replaceChildren(el('div', 'Popover', { role: 'listbox', style: `left:${left}px;top:${bottom}px` }, werte.map((wert) => el('div', 'Option', { role: 'option', id: fxId(), onclick: () => knopf.waehle(wert) }, Text(wert)))));
  };
  return knopf;
}
const schliessen = () => $('#fx-portal').replaceChildren();
function Drawer(titel, inhalt, aktionen = []) {
  const id = fxId();
  $('#fx-portal').replaceChildren(Box('Layer', el('section', 'Drawer', { role: 'dialog', 'aria-labelledby': id },
    Box('Drawer-head Stack', el('h2', 'Heading', { id }, titel), IconButton('×', 'Ausblenden', schliessen)), Box('Drawer-body', Box('Scroll', inhalt)), Box('Drawer-foot', Box('Stack', aktionen)))));
}
