const $ = (selector) => document.querySelector(selector);
const $$ = (selector) => [...document.querySelectorAll(selector)];
const titre = (element) => element.closest('[data-support]').querySelector('h2').textContent;

function annoncer(texte, classe = 'succes') {
  Object.assign($('#message'), { textContent: texte, className: classe, hidden: false });
}

let aReserver;

const actions = {
  reserver(bouton) {
    aReserver = titre(bouton);
    $('dialog').showModal();
  },
  fermer: () => $('dialog').close(),
  selection(bouton) {
    bouton.disabled = true;
    $('#selection').textContent++;
  },
  partager(bouton) {
    location.hash = bouton.closest('li').id;
  },
  onglet(choisi) {
    for (const onglet of $$('[role=tab]')) {
      onglet.setAttribute('aria-selected', onglet === choisi);
      $(`#${onglet.getAttribute('aria-controls')}`).hidden = onglet !== choisi;
    }
  },
  prolonger(bouton) {
    const pret = bouton.closest('[data-pret]');
    pret.querySelector('time').textContent = pret.dataset.report;
    bouton.disabled = true;
  },
  exporter(bouton) {
    localStorage.setItem('export-demande', Date.now());
    annoncer(bouton.dataset.ok);
  },
};

const formulaires = {
  recherche({ q, support, dispo, recent }) {
    const notices = $$('[data-support]');
    for (const notice of notices) {
      notice.hidden = !(
        notice.textContent.toLowerCase().includes(q.toLowerCase()) &&
        (!support || notice.dataset.support === support) &&
        (!recent || notice.dataset.annee >= 2023) &&
        (!dispo || notice.dataset.dispo === 'true')
      );
    }
    const total = notices.filter((notice) => !notice.hidden).length;
    $('#total').textContent = total;
    $('#vide').hidden = total > 0;
  },
  reservation({ site }, { ok }) {
    $('dialog').close();
    annoncer(`${ok} ${aReserver} (${site})`);
  },
  profil({ courriel, mobile }, { ok, erreur }) {
    const valide = courriel.includes('@') && /^(0[67]\d{8})?$/.test(mobile);
    annoncer(valide ? ok : erreur, valide ? 'succes' : 'erreur');
  },
  inscription({ nom, prenom, tarif }, { ok }) {
    annoncer(`${ok} ${prenom} ${nom} (${tarif})`);
  },
};

document.addEventListener('click', ({ target }) => {
  const bouton = target.closest('[data-action]');
  if (bouton) actions[bouton.dataset.action](bouton);
});

document.addEventListener('submit', (event) => {
  event.preventDefault();
  const { dataset } = event.target;
  formulaires[dataset.form](Object.fromEntries(new FormData(event.target)), dataset);
});
