let laufnummer = 0;
const Nova = {
  button: (text, onclick, tone = 'neutral') => el('button', { type: 'button', class: 'nv-action', 'data-tone': tone, onclick }, el('span', { class: 'nv-action-text' }, text)),
  iconButton: (zeichen, text, onclick) => el('button', { type: 'button', class: 'nv-action', 'aria-label': text, onclick }, el('i', { 'aria-hidden': 'true' }, zeichen)),
  field(text, control) {
    const id = `nv-${++laufnummer}`;
    control.setAttribute('aria-labelledby', id);
    return el('nv-field', {}, el('span', { id, class: 'nv-caption' }, text), el('div', { class: 'nv-control' }, control));
  },
  toggle(text, geaendert) {
    const schalter = el('button', { type: 'button', role: 'switch', class: 'nv-toggle', 'aria-checked': 'false' }, text);
    schalter.onclick = () => {
      schalter.ariaChecked = String(schalter.ariaChecked !== 'true');
      geaendert(schalter.ariaChecked === 'true');
    };
    return schalter;
  },
  stat: (titel, zahl) => el('nv-stat', {}, el('strong', {}, zahl), ' ', el('small', {}, titel)),
  nav: (eintraege) => el('nav', {}, eintraege.map(([text, href]) => el('a', { href, class: 'nv-rail-item' }, text))),
  grid: (name, spalten, zeilen) =>
    el('div', { role: 'table', class: 'nv-grid', 'aria-label': name },
      el('div', { role: 'row', class: 'nv-grid-head' }, spalten.map((s) => el('div', { role: 'columnheader' }, s))),
      zeilen.map((zeile) => el('div', { role: 'row', class: 'nv-grid-row' }, zeile.map((zelle) => el('div', { role: 'cell' }, zelle))))),
  notice: (tone, text) => document.querySelector('.nv-notices').replaceChildren(el('nv-notice', { tone }, el('p', {}, text))),
  sheet(titel, inhalt, text, bestaetigen) {
    const sheet = el('dialog', { class: 'nv-sheet', onclose: () => sheet.remove() }, el('header', {}, el('h2', {}, titel)), inhalt,
      el('footer', { class: 'nv-cluster' }, Nova.button('Zurück', () => sheet.close()), Nova.button(text, () => (bestaetigen(), sheet.close()), 'accent')));
    document.body.append(sheet);
    sheet.showModal();
  },
};
