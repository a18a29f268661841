const $ = (selettore) => document.querySelector(selettore);
const chiama = (risorsa, method, dati) => fetch(`/api/${risorsa}.json`, { method, body: JSON.stringify(dati) }).then((r) => r.json());
const euro = (importo) => `€ ${importo.toFixed(2).replace('.', ',')}`;
let spedizioni = [];

const trova = (codice) => spedizioni.find((s) => s.codice === codice);
const filtra = (testo, stato) =>
  spedizioni.filter((s) => `${s.codice} ${s.destinatario} ${s.citta}`.toLowerCase().includes(testo.toLowerCase()) && s.stato.includes(stato));
const tariffa = ({ peso, servizio }) => 6 + Number(peso) * 1.5 + (servizio === 'espresso' ? 5 : 0);

async function cambiaStato(risorsa, codice, stato) {
  await chiama(risorsa, 'POST', { codice });
  trova(codice).stato = stato;
  return `${codice}: ${stato}`;
}

async function registra(dati) {
  await chiama('spedizioni', 'POST', dati);
  const codice = `SP-${7301 + spedizioni.length}`;
  spedizioni.push({ ...dati, codice, stato: 'Da ritirare', tappe: ['Registrata'] });
  return `${codice} per ${dati.destinatario}, ${dati.citta}`;
}
