let db, semaine = 0, impayees = false;
const message = (texte, type = 'success') => ($('#messages').innerHTML = `<div class="alert alert-${type}">${texte}</div>`);
const champ = (id, libelle, html = `<input class="form-control" id="${id}" name="${id}">`) =>
  `<div class="form-group"><label for="${id}">${libelle}</label> ${html}</div>`;

function modale(titre, corps, bouton, valider) {
  $('#modale').innerHTML = `<form><h3 class="modal-title">${titre}</h3>${corps}<div class="modal-footer">
    <button type="button" class="btn btn-default" onclick="$('#modale').close()">Annuler</button>
    <button class="btn btn-primary">${bouton}</button></div></form>`;
  $('#modale form').onsubmit = async (e) => {
    e.preventDefault();
    await valider(Object.fromEntries(new FormData(e.target)));
    $('#modale').close();
    afficher();
  };
  $('#modale').showModal();
}

function pointage() {
  $('#contenu').innerHTML = `<h1>Pointage du jour</h1>
    <div class="filtres"><input id="recherche" placeholder="Rechercher un élève" oninput="lignes()">
      <select id="filtre-classe" onchange="lignes()"><option value="">Toutes les classes</option>${options(CLASSES)}</select>
      <button class="btn btn-primary" onclick="inscrire()">Inscrire un élève</button></div>
    <table id="table-eleves" class="table"><thead><tr><th>Élève</th><th>Classe</th><th>Régime</th><th>Statut</th><th></th></tr></thead><tbody></tbody></table>
    <p class="bilan">Repas à servir : <b id="compteur-repas"></b> Absents : <b id="compteur-absents"></b></p>
    <button class="btn btn-success" id="btn-effectif" onclick="effectif()">Envoyer l’effectif à la cuisine</button>`;
  lignes();
}
const presents = () => db.eleves.filter((e) => !e.absent).length;
function lignes() {
  const texte = $('#recherche').value.toLowerCase(), classe = $('#filtre-classe').value;
  $('tbody').innerHTML = db.eleves.filter((e) => e.nom.toLowerCase().includes(texte) && (!classe || e.classe === classe))
    .map((e) => `<tr><td>${e.nom}</td><td>${e.classe}</td><td class="regime">${e.regime}</td><td><span class="label">${e.absent ? 'Absent' : 'Attendu'}</span></td>
      <td><button class="btn btn-xs" onclick="pointer(${e.id})">${e.absent ? 'Rétablir' : 'Marquer absent'}</button></td></tr>`).join('');
  $('#compteur-repas').textContent = presents();
  $('#compteur-absents').textContent = db.eleves.length - presents();
}
async function pointer(id) {
  const eleve = db.eleves.find((e) => e.id === id);
  await envoyer('pointages', { id, absent: !eleve.absent }, 'PATCH');
  eleve.absent = !eleve.absent;
  lignes();
}
async function effectif() {
  await envoyer('effectifs', { repas: presents() });
  message(`${presents()} repas commandés`);
}
function inscrire() {
  modale('Nouvelle inscription', champ('nom', 'Prénom et nom') +
    champ('classe', 'Classe', `<select id="classe" name="classe">${options(CLASSES)}</select>`) +
    champ('regime', 'Régime alimentaire', `<select id="regime" name="regime">${options(REGIMES)}</select>`) +
    champ('telephone', 'Téléphone du responsable'), 'Enregistrer', async (eleve) => {
    await envoyer('inscriptions', eleve);
    db.eleves.push({ id: 11 + db.eleves.length, ...eleve });
    message(`Inscription de ${eleve.nom} enregistrée${eleve.telephone ? `, SMS envoyé au ${eleve.telephone}` : ''}`);
  });
}

function menus() {
  const s = db.semaines[semaine];
  $('#contenu').innerHTML = `<h1>Menus de la semaine</h1>
    <div class="pager"><button class="btn precedent" ${semaine ? '' : 'disabled'} onclick="semaine--;menus()">Semaine précédente</button>
      <span class="periode">${s.titre}</span>
      <button class="btn suivant" ${semaine ? 'disabled' : ''} onclick="semaine++;menus()">Semaine suivante</button></div>
    <div id="grille">${Object.entries(s.jours).map(([jour, plat]) =>
      `<div class="jour"><h4>${jour}</h4><p class="plat">${plat}</p><button class="btn btn-link" onclick="modifier('${jour}')">Modifier</button></div>`).join('')}</div>
    <button class="btn btn-primary" data-testid="publier-menu" onclick="publier()">Publier</button>`;
}
function modifier(jour) {
  modale(`Menu du ${jour.toLowerCase()}`, champ('plat', 'Plat principal'), 'Enregistrer', async ({ plat }) => {
    await envoyer('menus', { semaine, jour, plat }, 'PUT');
    db.semaines[semaine].jours[jour] = plat;
  });
}
async function publier() {
  if ((await envoyer('publications', { semaine })).ok) message('Le menu a été publié');
  else message('Publication impossible', 'danger');
}

function facturation() {
  $('#contenu').innerHTML = `<h1>Factures de février</h1>
    <label><input type="checkbox" ${impayees ? 'checked' : ''} onchange="impayees=this.checked;facturation()"> Impayées seulement</label>
    <table id="factures" class="table"><thead><tr><th>N°</th><th>Famille</th><th>Repas</th><th>Montant</th><th>État</th><th></th></tr></thead><tbody>
    ${db.factures.filter((f) => !impayees || !f.payee).map((f) => `<tr><td>${f.ref}</td><td>${f.famille}</td><td>${f.repas}</td><td>${euros(f.repas * 3.8)}</td>
      <td class="etat">${f.payee ? 'Payée' : 'En attente'}</td><td>${f.payee ? '' : `<button class="btn btn-xs" onclick="encaisser('${f.ref}')">Encaisser</button>
      <button class="btn btn-xs" onclick="relancer('${f.ref}')">Relancer</button>`}</td></tr>`).join('')}</tbody></table>`;
}
function encaisser(ref) {
  modale(`Facture ${ref}`, champ('mode', 'Mode de règlement', `<select id="mode" name="mode">${options(['Espèces', 'Chèque', 'Virement'])}</select>`), 'Valider', async ({ mode }) => {
    await envoyer('reglements', { ref, mode });
    db.factures.find((f) => f.ref === ref).payee = true;
  });
}
async function relancer(ref) {
  await envoyer('relances', { ref });
  message(`Rappel envoyé pour ${ref}`);
}

const afficher = () => (({ '#/menus': menus, '#/facturation': facturation })[location.hash] ?? pointage)();
charger().then((donnees) => { db = donnees; onhashchange = afficher; afficher(); });
