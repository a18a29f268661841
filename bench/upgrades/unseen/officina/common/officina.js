// Stato e comportamento. I modelli delle pagine (`viste`) stanno in index.html.
const commesse = [
  { n: 412, targa: 'FK218LM', cliente: 'Nadia Belfiori', auto: 'Utilitaria 1.2', stato: 'In lavorazione', voci: [['Olio motore 5W-30', 58], ['Filtro olio', 12], ['Manodopera', 90]] },
  { n: 413, targa: 'GA904TR', cliente: 'Ettore Vallarsa', auto: 'Furgone 2.0', stato: 'In attesa', voci: [['Kit frizione', 310], ['Manodopera', 225]] },
  { n: 414, targa: 'EZ551PC', cliente: 'Miriam Caldonazzi', auto: 'Berlina 1.6', stato: 'Pronta', voci: [['Pastiglie freno', 64], ['Manodopera', 45]] },
  { n: 415, targa: 'DW077HS', cliente: 'Tullio Roverè', auto: 'Familiare 1.9', stato: 'Pronta', voci: [['Batteria 70 Ah', 118], ['Smaltimento', 6]] },
  { n: 416, targa: 'GH362BN', cliente: 'Ilaria Pontesecco', auto: 'Ibrida 1.5', stato: 'In attesa', voci: [['Diagnosi', 40]] },
].map((c) => ({ ...c, note: [] }));
const ricambi = [
  { codice: 'FO-110', nome: 'Filtro olio', pezzi: 14 },
  { codice: 'PF-220', nome: 'Pastiglie freno anteriori', pezzi: 2 },
  { codice: 'PF-221', nome: 'Pastiglie freno posteriori', pezzi: 3 },
  { codice: 'CD-305', nome: 'Cinghia di distribuzione', pezzi: 1 },
  { codice: 'BT-070', nome: 'Batteria 70 Ah', pezzi: 6 },
];
const STATI = ['Tutte', 'In attesa', 'In lavorazione', 'Pronta'];
const ui = { cerca: '', stato: 'Tutte', scarsi: false, scheda: 'voci' };
const $ = (s) => document.querySelector(s);
const ogni = (lista, f) => lista.map(f).join('');
const euro = (n) => `${n.toFixed(2).replace('.', ',')} €`;
const totale = (c) => c.voci.reduce((t, v) => t + v[1], 0);
const trova = (n) => commesse.find((c) => c.n === Number(n));
const corrente = () => trova(location.hash.split('/')[2]);
const visibili = () => commesse.filter((c) => (ui.stato === 'Tutte' || c.stato === ui.stato) && `${c.targa} ${c.cliente}`.toLowerCase().includes(ui.cerca.toLowerCase()));
const scaffale = () => ricambi.filter((r) => !ui.scarsi || r.pezzi < 4);
const avviso = (testo, errore) => ($('body > footer').innerHTML = viste.avviso(testo, errore));

function disegna() {
  $('main').innerHTML = corrente() ? viste.scheda(corrente()) : location.hash === viste.rottaRicambi ? viste.ricambi() : viste.elenco();
}

const azioni = {
  stato: (s) => void (ui.stato = s),
  scheda: (s) => void (ui.scheda = s),
  scarsi: () => void (ui.scarsi = !ui.scarsi),
  nuova: () => viste.finestra(true),
  chiudi: () => viste.finestra(false),
  consegna(n) {
    trova(n).stato = 'Consegnata';
    avviso(`Veicolo ${trova(n).targa} consegnato`);
  },
  togli: (i) => void corrente().voci.splice(i, 1),
  sms: () => avviso(`SMS inviato a ${corrente().cliente}`),
  stampa: () => avviso(`Preventivo ${corrente().n} inviato alla stampante`),
  ordina: (codice) => avviso(`Ordine inviato per ${codice}`),
};
const moduli = {
  commessa({ targa, cliente, lavoro }) {
    if (!targa) return viste.targaMancante();
    commesse.push({ n: commesse.at(-1).n + 1, targa, cliente, auto: lavoro, stato: 'In attesa', voci: [], note: [] });
    viste.finestra(false);
    avviso(`Commessa ${commesse.at(-1).n} aperta`);
  },
  voce: ({ cosa, prezzo }) => void corrente().voci.push([cosa, Number(prezzo)]),
  nota: ({ testo }) => void corrente().note.push(testo),
};

addEventListener('click', (e) => {
  const comando = e.target.closest('[data-do]');
  if (!comando) return;
  if (comando.tagName === 'A') e.preventDefault();
  const [nome, valore] = comando.dataset.do.split(':');
  azioni[nome](valore);
  disegna();
});
addEventListener('submit', (e) => {
  e.preventDefault();
  moduli[e.target.name](Object.fromEntries(new FormData(e.target)));
  disegna();
});
addEventListener('input', (e) => {
  if (e.target.name !== 'q') return;
  ui.cerca = e.target.value;
  viste.aggiorna();
});
addEventListener('hashchange', disegna);
addEventListener('DOMContentLoaded', disegna);
