const STANDORTE = ['Kassel', 'Leipzig', 'Ulm'];
const FAHRER = ['Jana Oberfeld', 'Timo Reinholt', 'Selin Akbaş'];
const fahrzeuge = [
  ['KS-FP 101', 'Kastenwagen L2', 'Kassel', 84200, 'Verfügbar'],
  ['KS-FP 114', 'Kombi', 'Kassel', 41950, 'Unterwegs'],
  ['L-FP 207', 'Pritsche', 'Leipzig', 132400, 'Verfügbar'],
  ['L-FP 230', 'Kleinwagen E', 'Leipzig', 12780, 'Verfügbar'],
  ['UL-FP 318', 'Kühlwagen', 'Ulm', 96010, 'Werkstatt'],
  ['UL-FP 322', 'Kombi', 'Ulm', 58330, 'Verfügbar'],
].map(([kennzeichen, modell, standort, km, status]) => ({ kennzeichen, modell, standort, km, status }));
const fahrten = [
  { wagen: 'KS-FP 114', fahrer: 'Timo Reinholt', von: 'Kassel', nach: 'Fulda', km: 106 },
  { wagen: 'L-FP 207', fahrer: 'Jana Oberfeld', von: 'Leipzig', nach: 'Halle', km: 44 },
];
const filter = { suche: '', standort: 'Alle', frei: false };
const treffer = () =>
  fahrzeuge.filter(
    (f) =>
      `${f.kennzeichen} ${f.modell}`.toLowerCase().includes(filter.suche.toLowerCase()) &&
      ['Alle', f.standort].includes(filter.standort) &&
      (!filter.frei || f.status === 'Verfügbar'),
  );
const kennzeichen = () => fahrzeuge.map((f) => f.kennzeichen);
const km = (wert) => `${Number(wert).toLocaleString('de-DE')} km`;
const gesamt = () => km(fahrten.reduce((summe, fahrt) => summe + Number(fahrt.km), 0));
const leereFahrt = () => ({ wagen: fahrzeuge[0].kennzeichen, fahrer: FAHRER[0], von: '', nach: '', km: 0 });
