let wypozyczenia = [
  [501, 'Zimowy latarnik', 'Irena Wrzosek', 'Marta Kalinowska', '2031-03-20'],
  [502, 'Atlas mchów', 'Olaf Brzeziński', 'Piotr Zawada', '2031-03-02'],
  [503, 'Siódma przystań', 'Lena Sarnecka', 'Marta Kalinowska', '2031-03-15'],
  [504, 'Kuchnia pogranicza', 'Bruno Jaskier', 'Halina Drozd', '2031-02-24'],
  [505, 'Listy znad Narwi', 'Irena Wrzosek', 'Tomasz Bielak', '2031-03-28'],
  [506, 'Mały astronom', 'Celina Gaj', 'Piotr Zawada', '2031-03-18'],
].map(([id, tytul, autor, czytelnik, termin]) => ({ id, tytul, autor, czytelnik, termin }));
const REZERWACJE = [
  { id: 71, tytul: 'Ogród z papieru', czytelnik: 'Halina Drozd' },
  { id: 72, tytul: 'Nocny tramwaj', czytelnik: 'Tomasz Bielak' },
  { id: 73, tytul: 'Sól i bursztyn', czytelnik: 'Piotr Zawada' },
];
const DZIS = '2031-03-10';
const DOBA = 864e5;
let kolejnyNumer = 507;

const $ = (selector) => document.querySelector(selector);
const esc = (tekst) => String(tekst).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
const plusDni = (data, dni) => new Date(Date.parse(data) + dni * DOBA).toISOString().slice(0, 10);
const spoznienie = (w) => Math.max(0, (Date.parse(DZIS) - Date.parse(w.termin)) / DOBA);
const kara = (w) => `${(spoznienie(w) * 0.5).toFixed(2).replace('.', ',')} zł`;
const powiadom = (tekst) => ($('[role=status]').textContent = tekst);

function wybierz(fraza, tylkoSpoznione, klucz) {
  return wypozyczenia
    .filter((w) => `${w.tytul} ${w.autor} ${w.czytelnik}`.toLowerCase().includes(fraza.toLowerCase()) && (!tylkoSpoznione || spoznienie(w)))
    .sort((a, b) => (klucz ? a[klucz].localeCompare(b[klucz], 'pl') : 0));
}
function wypozycz({ tytul, czytelnik, dni }) {
  wypozyczenia.push({ id: kolejnyNumer++, tytul, czytelnik, autor: '', termin: plusDni(DZIS, Number(dni)) });
  powiadom(`Wypożyczono: ${tytul}`);
}
function przedluz(w) {
  w.termin = plusDni(w.termin, 14);
  powiadom(`Przedłużono: ${w.tytul}`);
}
function zwroc(w) {
  wypozyczenia = wypozyczenia.filter((inne) => inne !== w);
  powiadom(`Zwrócono: ${w.tytul}`);
}
