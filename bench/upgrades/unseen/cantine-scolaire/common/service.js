const $ = (selecteur) => document.querySelector(selecteur);
const euros = (n) => `${n.toFixed(2).replace('.', ',')} €`;
const options = (valeurs) => valeurs.map((v) => `<option>${v}</option>`).join('');
const CLASSES = ['CP', 'CE1', 'CM2'];
const REGIMES = ['Standard', 'Sans porc', 'Sans gluten', 'Végétarien'];
const charger = () => fetch('/api/cantine.json').then((r) => r.json());
const envoyer = (ressource, corps, method = 'POST') =>
  fetch(`/api/${ressource}.json`, { method, body: JSON.stringify(corps) }).then((r) => r.json());
