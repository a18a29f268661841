let reisen = [];
let summe = 0;
const melde = (text) => ($('#meldung').textContent = text);
const AKTION = { Entwurf: 'Einreichen', Eingereicht: 'Zurückziehen' };

function zeichne() {
  const status = $('#statusfilter').value;
  $('#reisen tbody').innerHTML = reisen.filter((r) => !status || r.status === status).map((r) => `
    <tr data-nr="${r.nr}">
      <td>${r.nr}</td><td>${esc(r.zweck)}${r.kostenstelle ? ` (KSt. ${esc(r.kostenstelle)})` : ''}</td><td>${esc(r.ort)}</td>
      <td class="betrag">${euro(r.betrag)}</td><td class="status">${r.status}</td>
      <td>${AKTION[r.status] ? `<button>${AKTION[r.status]}</button>` : ''}</td>
    </tr>`).join('');
}
function buche(text, betrag) {
  $('#posten').insertAdjacentHTML('beforeend', `<li><span>${esc(text)}</span> <span class="betrag">${euro(betrag)}</span></li>`);
  $('[data-testid=summe]').textContent = euro((summe += betrag));
}

$('#statusfilter').onchange = zeichne;
$('#neue-reise').onclick = () => $('dialog').showModal();
$('#abbrechen').onclick = () => $('dialog').close();
$('#reisen').onclick = async ({ target }) => {
  if (!target.matches('button')) return;
  const reise = reisen.find((r) => r.nr === target.closest('tr').dataset.nr);
  const offen = reise.status === 'Entwurf';
  await api('einreichung', offen ? 'POST' : 'DELETE', { nr: reise.nr });
  reise.status = offen ? 'Eingereicht' : 'Entwurf';
  zeichne();
};
beimSenden('#reise-form', async (daten) => {
  if (daten.bis < daten.von) return void ($('.fehler').textContent = 'Das Ende liegt vor dem Beginn.');
  await api('reisen', 'POST', daten);
  reisen.push({ ...daten, nr: `RK-${1041 + reisen.length}`, betrag: 0, status: 'Entwurf' });
  $('dialog').close();
  zeichne();
});
beimSenden('#beleg-form', async (daten) => {
  await api('belege', 'POST', daten);
  buche([daten.art, daten.aussteller, daten.bemerkung].filter(Boolean).join(', '), zahl(daten.brutto));
});
beimSenden('#fahrt-form', async (daten) => {
  await api('fahrten', 'POST', daten);
  buche(`Privatwagen, ${daten.km} km`, daten.km * 0.3);
  melde(`Erstattung: ${euro(daten.km * 0.3)}`);
});
beimSenden('#konto-form', async (daten) => {
  await api('konto', 'PUT', daten);
  melde('Bankverbindung wurde gespeichert.');
});
router('#reisen');
api('reisen').then((daten) => { reisen = daten; zeichne(); });
