const $ = (selecteur, racine = document) => racine.querySelector(selecteur);
const prix = (montant) => `${montant.toFixed(2).replace('.', ',')} €`;
const ORDONNANCES = [
  { numero: 'ORD-2041', patient: 'Maëlle Courvat', medecin: 'Dr Anselin', etat: 'En attente' },
  { numero: 'ORD-2042', patient: 'Firmin Delbosq', medecin: 'Dr Okandé', etat: 'En attente' },
  { numero: 'ORD-2043', patient: 'Nour Belkaïr', medecin: 'Dr Anselin', etat: 'Prête' },
  { numero: 'ORD-2044', patient: 'Odile Varenge', medecin: 'Dr Thiessé', etat: 'Prête' },
];
const PRODUITS = [
  { nom: 'Paracétamol 500 mg', prix: 2.2 },
  { nom: 'Paracétamol 1 g', prix: 2.6 },
  { nom: 'Sérum physiologique', prix: 3.5 },
  { nom: 'Pansements stériles', prix: 4.9 },
];
const panier = [];
const total = (tiersPayant) => panier.reduce((somme, produit) => somme + produit.prix, 0) * (tiersPayant ? 0.35 : 1);
const filtrer = (texte, etat) => ORDONNANCES.filter((o) => o.patient.toLowerCase().includes(texte.toLowerCase()) && (!etat || o.etat === etat));
const inscrire = (patient, medecin) => ORDONNANCES.push({ numero: `ORD-${2041 + ORDONNANCES.length}`, patient, medecin, etat: 'En attente' });

function remplir(conteneur, elements, gabarit, brancher) {
  conteneur.innerHTML = elements.map(gabarit).join('');
  elements.forEach((element, i) => brancher?.(conteneur.children[i], element));
}

function router(vues) {
  onhashchange = () => Object.entries(vues).forEach(([ancre, vue], i) => (vue.hidden = location.hash ? location.hash !== ancre : i > 0));
  onhashchange();
}
