let db, semaine = 0, resteDu = false;
const annoncer = (texte, ton = 'ok') => ($('.vb-annonces').innerHTML = `<p class="vb-annonce vb-annonce--${ton}">${texte}</p>`);
const saisie = (nom, libelle, valeurs) => `<div class="vb-champ"><label for="vb-${nom}">${libelle}</label>
  ${valeurs ? `<select id="vb-${nom}" name="${nom}">${options(valeurs)}</select>` : `<input id="vb-${nom}" name="${nom}">`}</div>`;
const sur = (racine, selecteur, action) => racine.querySelectorAll(selecteur).forEach((el) => (el.onclick = () => action(el.closest('[data-cle]')?.dataset.cle)));

function volet(titre, corps, bouton, valider) {
  const d = $('.vb-volet');
  d.innerHTML = `<form><h2>${titre}</h2>${corps}<div class="vb-volet__pied"><button class="vb-bouton vb-bouton--plein">${bouton}</button>
    <button type="button" class="vb-bouton">Abandonner</button></div></form>`;
  sur(d, '[type=button]', () => d.close());
  d.firstChild.onsubmit = async (e) => {
    e.preventDefault();
    await valider(Object.fromEntries(new FormData(e.target)));
    d.close();
    afficher();
  };
  d.showModal();
}

const couverts = () => db.eleves.filter((e) => !e.absent).length;
function midi(main) {
  main.innerHTML = `<div class="vb-titre"><h1>Qui déjeune aujourd’hui ?</h1>
      <button class="vb-bouton">Imprimer la liste</button> <button class="vb-bouton">Transmettre la commande</button> <button class="vb-bouton vb-bouton--plein">Ajouter un enfant</button></div>
    <dl class="vb-chiffres"><div><dt>Inscrits</dt><dd></dd></div><div><dt>Absents</dt><dd></dd></div><div><dt>Couverts</dt><dd></dd></div></dl>
    <search><select aria-label="Régime"><option value="">Tous les régimes</option>${options(REGIMES)}</select>
      <select aria-label="Niveau"><option value="">Tous les niveaux</option>${options(CLASSES)}</select>
      <input type="search" placeholder="Nom ou prénom…"></search>
    <ul class="vb-tuiles"></ul>`;
  const [regime, niveau, texte] = $('search').children;
  const tuiles = () => {
    $('.vb-tuiles').innerHTML = db.eleves
      .filter((e) => e.nom.toLowerCase().includes(texte.value.toLowerCase()) && (!niveau.value || e.classe === niveau.value) && (!regime.value || e.regime === regime.value))
      .map((e) => `<li class="vb-tuile" data-cle="${e.id}"><h3>${e.nom}</h3><p><span class="vb-puce">${e.classe}</span> <span class="vb-puce">${e.regime}</span></p>
        <p class="vb-tuile__etat">${e.absent ? 'Absent' : 'Attendu'}</p><button class="vb-bouton">${e.absent ? 'Finalement là' : 'Ne déjeune pas'}</button></li>`).join('');
    [db.eleves.length, db.eleves.length - couverts(), couverts()].forEach((n, i) => (main.querySelectorAll('dd')[i].textContent = n));
    sur(main, '.vb-tuile button', async (cle) => {
      const eleve = db.eleves.find((e) => e.id === +cle);
      await envoyer('pointages', { id: eleve.id, absent: !eleve.absent }, 'PATCH');
      eleve.absent = !eleve.absent;
      tuiles();
    });
  };
  $('search').oninput = tuiles;
  tuiles();
  const [imprimer, commander, ajouter] = main.querySelectorAll('.vb-titre button');
  imprimer.onclick = () => annoncer('La liste est prête à imprimer');
  commander.onclick = async () => {
    await envoyer('effectifs', { repas: couverts() });
    annoncer(`${couverts()} repas commandés`);
  };
  ajouter.onclick = () => volet('Fiche de l’enfant', saisie('nom', 'Identité de l’enfant') + saisie('regime', 'Repas particulier', REGIMES) +
    saisie('classe', 'Niveau scolaire', CLASSES) + saisie('courriel', 'Courriel du responsable'), 'Créer la fiche', async (eleve) => {
    await envoyer('inscriptions', eleve);
    db.eleves.push({ id: 12 + db.eleves.length, ...eleve });
    annoncer(`Inscription de ${eleve.nom} enregistrée${eleve.courriel ? `, courriel envoyé à ${eleve.courriel}` : ''}`);
  });
}

function menus(main) {
  const s = db.semaines[semaine];
  main.innerHTML = `<div class="vb-titre"><h1>Menus de la semaine</h1><button class="vb-bouton vb-bouton--plein" data-testid="menu-diffusion">Diffuser aux parents</button></div>
    <div class="vb-calendrier"><h2>${s.titre}</h2><button aria-label="Reculer de sept jours" ${semaine ? '' : 'disabled'}>‹</button><button aria-label="Avancer de sept jours" ${semaine ? 'disabled' : ''}>›</button></div>
    <div class="vb-tuiles">${Object.entries(s.jours).map(([jour, plat]) =>
      `<section class="vb-tuile" data-cle="${jour}"><h3>${jour}</h3><p>${plat}</p><button class="vb-bouton">Changer le plat</button></section>`).join('')}</div>`;
  main.querySelectorAll('.vb-calendrier button').forEach((b, i) => (b.onclick = () => { semaine += i ? 1 : -1; afficher(); }));
  sur(main, '.vb-titre button', async () => {
    if ((await envoyer('publications', { semaine })).ok) annoncer('Le menu a été publié');
    else annoncer('Le menu n’a pas pu être publié', 'erreur');
  });
  sur(main, 'section button', (jour) => volet(`Menu du ${jour.toLowerCase()}`, saisie('plat', 'Plat principal'), 'Enregistrer', async ({ plat }) => {
    await envoyer('menus', { semaine, jour, plat }, 'PUT');
    s.jours[jour] = plat;
  }));
}

function comptes(main) {
  const actions = (f) => `${f.repas > 20 ? '<button class="vb-bouton">Passer en perte</button>' : '<button class="vb-bouton vb-bouton--discret">Envoyer un rappel</button>'}
    <button class="vb-bouton vb-bouton--plein">Saisir un paiement</button>`;
  main.innerHTML = `<div class="vb-titre"><h1>Factures de février</h1></div>
    <label class="vb-bascule"><input type="checkbox" role="switch" ${resteDu ? 'checked' : ''}> Masquer les comptes soldés</label>
    <div class="vb-tableau"><table><thead><tr><th>Foyer</th><th>État</th><th>Repas</th><th>À payer</th><th>Référence</th><th></th></tr></thead><tbody>
    ${db.factures.filter((f) => !resteDu || !f.payee).map((f) => `<tr data-cle="${f.ref}"><th scope="row">${f.famille}</th><td>${f.annulee ? 'Annulée' : f.payee ? 'Payée' : 'En attente'}</td>
      <td>${f.repas}</td><td>${euros(f.repas * (f.famille === 'Courtial' ? 4.3 : 3.8))}</td><td>${f.ref}</td><td>${f.payee || f.annulee ? '' : actions(f)}</td></tr>`).join('')}</tbody></table></div>`;
  const facture = (ref) => db.factures.find((f) => f.ref === ref);
  $('.vb-bascule input').onchange = (e) => { resteDu = e.target.checked; afficher(); };
  sur(main, 'td [class=vb-bouton]', async (ref) => { await envoyer('annulations', { ref }); facture(ref).annulee = true; afficher(); });
  sur(main, 'td .vb-bouton--discret', async (ref) => { await envoyer('relances', { ref }); annoncer(`Rappel envoyé pour ${ref}`); });
  sur(main, 'td .vb-bouton--plein', (ref) => volet(`Facture ${ref}`, saisie('mode', 'Payé par', ['Espèces', 'Chèque', 'Virement']), 'Valider', async ({ mode }) => {
    await envoyer('reglements', { ref, mode });
    facture(ref).payee = true;
  }));
}
const tarifs = (main) => (main.innerHTML = '<h1>Tarifs</h1><p>Repas enfant : 3,80 €</p><p>Repas adulte : 5,90 €</p>');

const afficher = () => (({ '#/cuisine/menus': menus, '#/comptes': comptes, '#/tarifs': tarifs })[location.hash] ?? midi)($('main'));
charger().then((donnees) => {
  db = { ...donnees, eleves: donnees.eleves.filter((e) => e.id !== 14) };
  db.eleves.push({ id: 18, nom: 'Apolline Vasselot', classe: 'CE1', regime: 'Standard' });
  onhashchange = afficher;
  afficher();
});
