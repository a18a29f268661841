const LEKARI = ['MUDr. Vrbová', 'MUDr. Kalousek', 'MUDr. Hájková'];
const CASY = ['11:00', '11:30', '13:00'];
const navstevy = [
  ['8:00', 'Alena Šimáčková', 0, 'Preventivní prohlídka'],
  ['8:30', 'Bohumil Trnečka', 1, 'Kontrola tlaku'],
  ['9:00', 'Cecílie Doubravová', 0, 'Odběr krve'],
  ['9:30', 'Dalibor Ježek', 2, 'Očkování'],
  ['10:00', 'Eliška Pokorná', 1, 'Převaz'],
].map(([cas, pacient, lekar, duvod]) => ({ cas, pacient, lekar: LEKARI[lekar], duvod, stav: 'Objednán' }));
const vykony = [
  { kod: 'rp', nazev: 'Posudek pro řidiče', cena: 600 },
  { kod: 'vd', nazev: 'Výpis z dokumentace', cena: 250 },
  { kod: 'ke', nazev: 'Očkování proti encefalitidě', cena: 950 },
];
const filtr = { jmeno: '', lekar: 'Všichni' };
const vybrane = () =>
  navstevy.filter((n) => n.pacient.toLowerCase().includes(filtr.jmeno.toLowerCase()) && ['Všichni', n.lekar].includes(filtr.lekar));
const cekajici = () => navstevy.filter((n) => n.stav === 'V čekárně').length;
const celkem = () => `${vykony.reduce((soucet, v) => soucet + (v.vybran ? v.cena : 0), 0)} Kč`;
const objednej = (form) => navstevy.push({ ...Object.fromEntries(new FormData(form)), stav: 'Objednán' });
