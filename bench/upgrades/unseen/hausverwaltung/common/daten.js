const q = (s) => document.querySelector(s);
const euro = (n) => `${n.toLocaleString('de-DE', { minimumFractionDigits: 2 })} €`;
const summe = (posten) => posten.reduce((s, p) => s + p[1], 0);
const MIETER = [
  { we: 'WE 01', lage: 'EG links', name: 'Gesine Ahlbrandt', miete: 640, offen: 0 },
  { we: 'WE 02', lage: 'EG rechts', name: 'Tarik Öztemel', miete: 715, offen: 715 },
  { we: 'WE 03', lage: '1. OG links', name: 'Wiebke Rosenow', miete: 690, offen: 0 },
  { we: 'WE 04', lage: '1. OG rechts', name: 'Lorenz Quandel', miete: 780, offen: 260 },
  { we: 'WE 05', lage: '2. OG links', name: 'Milena Dorfeld', miete: 705, offen: 0 },
  { we: 'WE 06', lage: 'Dachgeschoss', name: 'Hanno Wittkamp', miete: 850, offen: 0 },
];
const SCHAEDEN = [
  { nr: 'S-118', titel: 'Heizkörper bleibt kalt', gewerk: 'Heizung', status: 'offen' },
  { nr: 'S-119', titel: 'Licht im Keller defekt', gewerk: 'Elektro', status: 'offen' },
  { nr: 'S-120', titel: 'Haustür schließt nicht', gewerk: 'Schlosser', status: 'offen' },
];
const KOSTEN = [['Grundsteuer', 1260], ['Wasser und Abwasser', 2340], ['Müllabfuhr', 984], ['Gartenpflege', 720], ['Gebäudeversicherung', 1416]];
const GEWERKE = ['Heizung', 'Elektro', 'Sanitär', 'Schlosser'].map((g) => `<option>${g}</option>`).join('');
const suche = (text, nurOffen) => MIETER.filter((m) => `${m.name} ${m.we}`.toLowerCase().includes(text.toLowerCase()) && (!nurOffen || m.offen));
const melde = (titel, gewerk, weiteres) => {
  SCHAEDEN.push({ nr: `S-${118 + SCHAEDEN.length}`, titel, gewerk, status: 'offen', ...weiteres });
  return SCHAEDEN.at(-1).nr;
};
