const LK = {
  knopf: (text, onclick, art = 'normal', id) => el('button', { type: 'button', class: `lk-knopf lk-knopf--${art}`, id, onclick }, text),
  feld: (id, text, attribute) => el('div', { class: 'lk-feld' }, el('label', { for: id }, text), el('input', { id, class: 'lk-eingabe', ...attribute })),
  auswahl: (id, text, werte, onchange) =>
    el('div', { class: 'lk-feld' }, el('label', { for: id }, text), el('select', { id, class: 'lk-auswahl', onchange }, werte.map((w) => el('option', {}, w)))),
  haken: (text, onchange) => el('label', { class: 'lk-haken' }, el('input', { type: 'checkbox', onchange }), text),
  kachel: (titel, zahl) => el('div', { class: 'lk-kachel' }, el('div', { class: 'lk-kachel__titel' }, titel), el('div', { class: 'lk-kachel__zahl' }, zahl)),
  reiter: (eintraege) => el('ul', { class: 'lk-reiter' }, eintraege.map(([text, href]) => el('li', {}, el('a', { href }, text)))),
  tabelle: (id, spalten, zeilen) =>
    el('table', { id, class: 'lk-tabelle' }, el('thead', {}, el('tr', {}, spalten.map((s) => el('th', {}, s)))),
      el('tbody', {}, zeilen.map((zeile) => el('tr', {}, zeile.map((zelle) => el('td', {}, zelle)))))),
  meldung: (art, text) => document.getElementById('meldung').replaceChildren(el('div', { class: `lk-meldung lk-meldung--${art}` }, text)),
  modal(titel, inhalt, bestaetigen) {
    const modal = el('div', { class: 'lk-modal' }, el('h3', { class: 'lk-modal__titel' }, titel), inhalt,
      el('div', { class: 'lk-modal__fuss' }, LK.knopf('OK', () => (bestaetigen(), modal.remove()), 'primaer'), LK.knopf('Abbrechen', () => modal.remove())));
    document.body.append(modal);
  },
};
