let reisen = [];
let summe = 0;
const melde = (text) => ($('#meldung').textContent = text);
const AKTION = { Entwurf: 'Zur Prüfung senden', Eingereicht: 'Nachfragen' };

function zeichne() {
  const status = $('#stand').value;
  $('#reisen tbody').innerHTML = reisen.filter((r) => !status || r.status === status).map((r) => `
    <tr data-nr="${r.nr}">
      <td>${r.nr}</td><td><span class="badge">${r.status}</span></td><td>${esc(r.ort)}</td>
      <td>${esc(r.zweck)}${r.begleitung ? ` (mit ${esc(r.begleitung)})` : ''}</td>
      <td class="betrag">${euro(r.betrag)}</td>
      <td>${AKTION[r.status] ? `<button>${AKTION[r.status]}</button>` : ''}</td>
    </tr>`).join('');
}
function buche(text, betrag) {
  $('#posten').insertAdjacentHTML('beforeend', `<li><span>${esc(text)}</span> <span class="betrag">${euro(betrag)}</span></li>`);
  $('[data-testid=erstattung-gesamt]').textContent = euro((summe += betrag));
}

$('#stand').onchange = zeichne;
$('#neue-reise').onclick = () => $('dialog').showModal();
$('#abbrechen').onclick = () => $('dialog').close();
$('#reisen').onclick = async ({ target }) => {
  if (!target.matches('button')) return;
  const reise = reisen.find((r) => r.nr === target.closest('tr').dataset.nr);
  if (reise.status === 'Eingereicht') {
    await api('nachfragen', 'POST', { nr: reise.nr });
    return melde(`Wir haben die Buchhaltung an ${reise.nr} erinnert.`);
  }
  await api('einreichung', 'POST', { nr: reise.nr });
  reise.status = 'Eingereicht';
  zeichne();
};
beimSenden('#reise-form', async (daten) => {
  if (daten.bis < daten.von) return void ($('dialog .notice').textContent = 'Das Ende liegt vor dem Beginn.');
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
  buche(`Privatwagen, ${daten.km} km`, daten.km * 0.2);
  melde(`Erstattung: ${euro(daten.km * 0.2)}`);
});
beimSenden('#konto-form', async (daten) => {
  const { ok } = await api('konto', 'PUT', daten);
  melde(ok ? 'Alles gesichert.' : 'Bankverbindung wurde nicht gespeichert.');
});
router('#reisen');
api('reisen').then((daten) => { reisen = daten; zeichne(); });
