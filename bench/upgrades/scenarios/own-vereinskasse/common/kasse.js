const kasse = {
  buchungen: [
    { datum: '03.03.2025', text: 'Beiträge Februar', konto: 'Beiträge', betrag: 840 },
    { datum: '05.03.2025', text: 'Hallenmiete März', konto: 'Miete', betrag: -320 },
    { datum: '09.03.2025', text: 'Spende Bäckerei Kornblum', konto: 'Spenden', betrag: 150 },
    { datum: '12.03.2025', text: 'Trikots Jugend', konto: 'Material', betrag: -215.5 },
    { datum: '18.03.2025', text: 'Kuchenverkauf Turnier', konto: 'Feste', betrag: 96 },
  ],
  mitglieder: [
    { name: 'Almut Riedesser', sparte: 'Turnen', offen: 60 },
    { name: 'Benno Quandel', sparte: 'Handball', offen: 90 },
    { name: 'Cemre Yalbuz', sparte: 'Handball', offen: 45 },
    { name: 'Dörte Wiesnau', sparte: 'Schach', offen: 0 },
  ],
  suche: '',
};
const KONTEN = ['Beiträge', 'Spenden', 'Miete', 'Material', 'Feste'];
const euro = (zahl) => `${zahl.toFixed(2).replace('.', ',')} €`;
const summe = (filter = () => true) => kasse.buchungen.filter(filter).reduce((s, b) => s + b.betrag, 0);
const treffer = () => kasse.buchungen.filter((b) => b.text.toLowerCase().includes(kasse.suche.toLowerCase()));
const buchen = (text, betrag, konto, ausgabe) =>
  kasse.buchungen.push({ datum: '20.03.2025', text, konto, betrag: parseFloat(betrag.replace(',', '.')) * (ausgabe ? -1 : 1) });
const stornieren = (buchung) => kasse.buchungen.splice(kasse.buchungen.indexOf(buchung), 1);

/** el('button.knopf', { onclick }, 'Text') */
function el(kurz, ...inhalt) {
  const [tag, ...klassen] = kurz.split('.');
  const knoten = document.createElement(tag);
  if (klassen.length) knoten.className = klassen.join(' ');
  for (const teil of inhalt.flat()) {
    if (teil?.constructor !== Object) knoten.append(teil || '');
    else for (const [k, v] of Object.entries(teil)) k.startsWith('on') ? (knoten[k] = v) : knoten.setAttribute(k, v);
  }
  return knoten;
}

function dialog(...inhalt) {
  const fenster = document.body.appendChild(el('dialog', { onclose: () => fenster.remove() }, ...inhalt));
  fenster.showModal();
}
const schliessen = () => document.querySelector('dialog')?.remove();
