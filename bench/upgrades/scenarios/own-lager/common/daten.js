const ARTIKEL = [
  { nr: 'A-1010', name: 'Sechskantschraube M8', zone: 'Kleinteile', platz: 'K-01-03', menge: 1200, minimum: 500, preis: 0.1 },
  { nr: 'A-1020', name: 'Unterlegscheibe 8 mm', zone: 'Kleinteile', platz: 'K-01-04', menge: 300, minimum: 400, preis: 0.05 },
  { nr: 'A-2010', name: 'Stretchfolie 500 mm', zone: 'Verpackung', platz: 'V-02-01', menge: 48, minimum: 20, preis: 7.5 },
  { nr: 'A-2020', name: 'Faltkarton mittel', zone: 'Verpackung', platz: 'V-02-06', menge: 90, minimum: 150, preis: 1 },
  { nr: 'A-3010', name: 'Kugellager 6204', zone: 'Hochregal', platz: 'H-07-12', menge: 64, minimum: 30, preis: 5 },
  { nr: 'A-3020', name: 'Keilriemen 1250', zone: 'Hochregal', platz: 'H-08-02', menge: 25, minimum: 10, preis: 9 },
];
const ZONEN = ['Kleinteile', 'Verpackung', 'Hochregal'];
const AUFTRAEGE = [
  { nr: 'KO-551', kunde: 'Tischlerei Eschenhain', positionen: 4, status: 'offen' },
  { nr: 'KO-552', kunde: 'Radwerk Lindau-Ost', positionen: 2, status: 'offen' },
  { nr: 'KO-553', kunde: 'Metallbau Orlebach', positionen: 7, status: 'offen' },
];
const euro = (wert) => `${wert.toFixed(2).replace('.', ',')} €`;
const wert = (artikel) => artikel.reduce((summe, a) => summe + a.menge * a.preis, 0);
const filtere = ({ text, zone, knapp }) =>
  ARTIKEL.filter((a) => `${a.nr} ${a.name}`.toLowerCase().includes(text.toLowerCase()) && (!zone || a.zone === zone) && (!knapp || a.menge < a.minimum));

function el(tag, attribute, ...kinder) {
  const knoten = document.createElement(tag);
  for (const [name, inhalt] of Object.entries(attribute ?? {})) {
    if (name.startsWith('on')) knoten[name] = inhalt;
    else if (inhalt !== undefined) knoten.setAttribute(name, inhalt);
  }
  knoten.append(...kinder.flat(9).filter((kind) => kind !== null && kind !== false));
  return knoten;
}
