WERKSTOFFE.splice(WERKSTOFFE.indexOf(finde('1.4404')), 1);
finde('3.7165').rm = 859;

const zeilen = el('div', 'Grid-body', { role: 'rowgroup' }), anzahl = el('span', 'Badge'), toast = el('div', 'Toast', { role: 'status' });
const melden = (text) => { toast.replaceChildren(Box('Toast-content', Text(text))); schliessen(); zeichnen(); };
const Zelle = (inhalt) => el('div', 'Grid-cell', { role: 'gridcell' }, Box('Grid-clip', inhalt));
const Kopf = (text, k) => el('div', 'Grid-cell', { role: 'columnheader', id: fxId(), onclick: () => { if (k) WERKSTOFFE.sort((a, b) => a[k] - b[k]); zeichnen(); } }, Box('Grid-clip', Text(text)));
const Kennwert = (name, wert) => Box('Stat', Box('Stat-label', name), Box('Stat-value', wert));

function zeichnen() {
  zeilen.replaceChildren(...treffer().map((w) => {
    const haken = el('input', 'Check-input', { type: 'checkbox', id: fxId(), 'aria-label': `${w.name} auswählen`, onchange: () => vergleich[haken.checked ? 'add' : 'delete'](w.nr) });
    haken.checked = vergleich.has(w.nr);
    return el('div', 'Grid-row', { role: 'row', id: fxId() }, Zelle(Box('Check', haken)), Zelle(el('strong', 'Text', null, w.name)), Zelle(Text(w.nr)), Zelle(Text(w.gruppe)), Zelle(Text(String(w.rm))), Zelle(Text(zahl(w.dichte))), Zelle(Button('Kennwerte', () => datenblatt(w))));
  }));
  anzahl.textContent = `${treffer().length} Treffer`;
}
function datenblatt(w) {
  Drawer(w.name, Box('Stack', Kennwert('Zugfestigkeit', `${w.rm} MPa`), Kennwert('Dichte', `${zahl(w.dichte)} g/cm³`), Kennwert('Status', w.frei ? 'Freigegeben' : 'Gesperrt')), [
    Button('Muster bestellen', () => melden(`Ein Muster von ${w.name} ist bestellt`)),
    Button('Freigabe entziehen', () => { w.frei = false; melden(`${w.name} ist gesperrt`); }, 'danger'),
  ]);
}
function anlegen() {
  const nr = Input(), name = Input(), dichte = Input(), schmelz = Input(), gruppe = Select(GRUPPEN), fehler = Box('Form-messages');
  Drawer('Neuer Werkstoff', Box('Form', fehler,
    Box('Form-section', Field('Kurzname', name), Field('Werkstoffnummer', nr), Field('Gruppe', gruppe)),
    Box('Form-section', Field('Dichte', dichte, 'g/cm³'), Field('Schmelzpunkt', schmelz, '°C'))), [
    Button('Verwerfen', schliessen),
    Button('Übernehmen', () => {
      if (!nr.value) return fehler.replaceChildren(el('div', 'Callout', { role: 'alert' }, Text('Bitte eine Nummer angeben')));
      WERKSTOFFE.push({ nr: nr.value, name: name.value, gruppe: gruppe.textContent, dichte: +dichte.value.replace(',', '.'), schmelz: +schmelz.value, rm: 0, frei: true });
      melden(`${name.value} wurde angelegt`);
    }, 'accent'),
  ]);
}
const vergleichen = () => Drawer('Vergleich', el('div', 'List', { role: 'list' }, [...vergleich].map(finde).map((w) => el('div', 'List-item', { role: 'listitem' }, Text(`${w.name}: ${w.rm} MPa`)))));
const filtern = () => { Object.assign(filter, { text: suche.value, rm: +rm.value }); zeichnen(); };
const suche = Input({ placeholder: 'Nummer oder Kurzname', oninput: filtern }), rm = Input({ inputmode: 'numeric', oninput: filtern });
const gruppe = Select(['Alle', ...GRUPPEN], (wert) => { filter.gruppe = wert === 'Alle' ? '' : wert; filtern(); });

$('#root').append(Box('Shell',
  el('header', 'Shell-bar Stack', null, Text('Werkstoffdatenbank'), el('nav', 'Stack', null, ['Katalog', 'Normen', 'Lieferanten'].map((t) => el('a', 'Link', { href: `#/${t.toLowerCase()}` }, Text(t))))),
  el('main', 'Shell-main', null,
    Box('PageHead Stack', el('h1', 'Heading', null, 'Werkstoffkatalog'), anzahl, Box('Stack', Button('Gegenüberstellen', vergleichen), Button('Neuer Eintrag', anlegen, 'accent'))),
    Box('Surface', Box('Surface-inner',
      Box('Filters Stack', Field('Werkstoffgruppe', gruppe), Field('Suche', suche), Field('Mindestfestigkeit', rm, 'MPa'), Button('Alles anzeigen', () => { suche.value = rm.value = ''; gruppe.waehle('Alle'); })),
      el('div', 'Grid', { role: 'grid' }, el('div', 'Grid-head', { role: 'rowgroup' }, el('div', 'Grid-row', { role: 'row' }, Kopf(''), Kopf('Kurzname'), Kopf('Nummer'), Kopf('Gruppe'), Kopf('Rm', 'rm'), Kopf('Dichte', 'dichte'), Kopf(''))), zeilen)))),
  toast));
zeichnen();
