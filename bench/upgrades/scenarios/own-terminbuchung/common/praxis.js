const LEISTUNGEN = [
  { id: 'kg', name: 'Krankengymnastik', dauer: '25 Min.', preis: '34,00 €' },
  { id: 'mt', name: 'Manuelle Therapie', dauer: '30 Min.', preis: '42,00 €' },
  { id: 'ld', name: 'Lymphdrainage', dauer: '45 Min.', preis: '56,00 €' },
];
const TAGE = ['Mo 12.05.', 'Di 13.05.', 'Mi 14.05.'];
let termine = [
  { nummer: 'T-4981', wann: 'Fr 02.05. 09:00', was: 'Krankengymnastik', bei: 'Frau Ostermeier' },
  { nummer: 'T-5007', wann: 'Di 06.05. 15:30', was: 'Lymphdrainage', bei: 'Herr Talbach' },
  { nummer: 'T-5033', wann: 'Do 08.05. 11:45', was: 'Manuelle Therapie', bei: 'Frau Ostermeier' },
];
const $ = (selector) => document.querySelector(selector);
const api = (name, method = 'GET', daten) =>
  fetch(`/api/${name}.json`, { method, body: daten && JSON.stringify(daten) }).then((antwort) => antwort.json());

async function buchen(daten) {
  if (!daten.zeit) return 'Bitte wählen Sie eine Uhrzeit.';
  if (!daten.name || !daten.email || !daten.einwilligung) return 'Bitte füllen Sie alle Pflichtfelder aus.';
  const { nummer } = await api('buchen', 'POST', daten);
  const was = LEISTUNGEN.find((leistung) => leistung.id === daten.leistung).name;
  termine.push({ nummer, wann: `${daten.tag} ${daten.zeit}`, was, bei: 'Herr Talbach' });
  return `${nummer}: ${was} am ${daten.tag} um ${daten.zeit}`;
}

async function stornieren(nummer, grund) {
  await api('stornieren', 'DELETE', { nummer, grund });
  termine = termine.filter((termin) => termin.nummer !== nummer);
}
