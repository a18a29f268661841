const feld = (id, text) => `<div class="wk-feld"><label for="${id}">${text}</label> <input id="${id}" name="${id}"></div>`;
const optionen = GRUPPEN.map((g) => `<option>${g}</option>`).join('');
const schliessen = () => ($('#ebene').innerHTML = '');
const melden = (text) => { $('#meldung').textContent = text; schliessen(); zeichnen(); };
function dialog(titel, inhalt) {
  $('#ebene').innerHTML = `<div class="wk-dialog" role="dialog"><h2 class="wk-dialog__titel">${titel}</h2>${inhalt}<button class="wk-dialog__zu" onclick="schliessen()">Schließen</button></div>`;
}
function zeichnen() {
  $('#katalog tbody').innerHTML = treffer().map((w) => `<tr data-nr="${w.nr}">
    <td><input type="checkbox" class="wk-haken" ${vergleich.has(w.nr) ? 'checked' : ''} onchange="vergleich[this.checked ? 'add' : 'delete']('${w.nr}')"></td>
    <td>${w.nr}</td><td class="kurzname">${w.name}</td><td>${w.gruppe}</td><td>${zahl(w.dichte)}</td><td>${w.rm}</td>
    <td><button class="wk-knopf" onclick="datenblatt('${w.nr}')">Datenblatt</button></td></tr>`).join('');
  $('.wk-anzahl').textContent = `${treffer().length} Treffer`;
}
function datenblatt(nr) {
  const w = finde(nr);
  dialog(w.name, `<dl class="wk-kennwerte"><dt>Dichte</dt><dd>${zahl(w.dichte)} g/cm³</dd><dt>Zugfestigkeit</dt><dd>${w.rm} MPa</dd><dt>Status</dt><dd>${w.frei ? 'Freigegeben' : 'Gesperrt'}</dd></dl>
    <button id="zeugnis" class="wk-knopf">Prüfzeugnis anfordern</button> <button id="sperren" class="wk-knopf wk-knopf--gefahr">Sperren</button>`);
  $('#zeugnis').onclick = () => melden(`Zeugnis 3.1 für ${w.name} angefordert`);
  $('#sperren').onclick = () => { w.frei = false; melden(`${w.name} ist gesperrt`); };
}
$('#neu').onclick = () => {
  dialog('Neuer Werkstoff', `<form id="anlage">${feld('nummer', 'Werkstoffnummer')}${feld('kurzname', 'Kurzname')}
    <div class="wk-feld"><label for="neu-gruppe">Gruppe</label> <select id="neu-gruppe">${optionen}</select></div>
    ${feld('dichte', 'Dichte (g/cm³)')}${feld('haerte', 'Härte (HB)')}<p class="wk-fehler" hidden></p><button class="wk-knopf wk-knopf--primaer">Speichern</button></form>`);
  $('#anlage').onsubmit = (e) => {
    e.preventDefault();
    const nr = $('#nummer').value, name = $('#kurzname').value;
    if (!nr) return void Object.assign($('.wk-fehler'), { hidden: false, textContent: 'Bitte eine Nummer angeben' });
    WERKSTOFFE.push({ nr, name, gruppe: $('#neu-gruppe').value, dichte: +$('#dichte').value.replace(',', '.'), haerte: +$('#haerte').value, rm: 0, frei: true });
    melden(`${name} wurde angelegt`);
  };
};
$('#vergleichen').onclick = () => dialog('Vergleich', `<ul class="wk-vergleich">${[...vergleich].map(finde).map((w) => `<li>${w.name}: ${w.rm} MPa</li>`).join('')}</ul>`);
$('#gruppe').insertAdjacentHTML('beforeend', optionen);
const filtern = () => { Object.assign(filter, { text: $('#suche').value, gruppe: $('#gruppe').value, rm: +$('#rm-min').value }); zeichnen(); };
$('#filter').oninput = filtern;
$('#filter-leeren').onclick = () => { $('#filter').reset(); filtern(); };
for (const k of ['dichte', 'rm']) $(`#sort-${k}`).onclick = () => { WERKSTOFFE.sort((a, b) => a[k] - b[k]); zeichnen(); };
zeichnen();
