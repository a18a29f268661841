const WERKSTOFFE = [
  ['1.0038', 'S235JR', 'Baustahl', 7.85, 360],
  ['1.0577', 'S355J2', 'Baustahl', 7.85, 470],
  ['1.4301', 'X5CrNi18-10', 'Edelstahl', 7.9, 520],
  ['1.4404', 'X2CrNiMo17-12-2', 'Edelstahl', 8, 530],
  ['1.4571', 'X6CrNiMoTi17-12-2', 'Edelstahl', 8, 540],
  ['3.3535', 'AlMg3', 'Aluminium', 2.67, 190],
  ['3.2315', 'AlSi1MgMn', 'Aluminium', 2.7, 310],
  ['3.7165', 'Ti6Al4V', 'Titan', 4.43, 895],
].map(([nr, name, gruppe, dichte, rm]) => ({ nr, name, gruppe, dichte, rm, frei: true }));
const GRUPPEN = ['Baustahl', 'Edelstahl', 'Aluminium', 'Titan'];
const filter = { text: '', gruppe: '', rm: 0 };
const vergleich = new Set();
const zahl = (wert) => wert.toLocaleString('de-DE');
const finde = (nr) => WERKSTOFFE.find((w) => w.nr === nr);
const treffer = () =>
  WERKSTOFFE.filter((w) => `${w.nr} ${w.name}`.toLowerCase().includes(filter.text.toLowerCase()) && (!filter.gruppe || w.gruppe === filter.gruppe) && w.rm >= filter.rm);
const $ = (selektor) => document.querySelector(selektor);
