const eingabe = (id) => document.getElementById(id).value;

function bestand() {
  const filter = { text: '', zone: '', knapp: false };
  const liste = el('div');
  const umlagern = (a) =>
    LK.modal(`${a.name} umlagern`, LK.feld('zielplatz', 'Neuer Lagerplatz'), () => ((a.platz = eingabe('zielplatz')), zeichne()));
  const sperren = (a) => ((a.gesperrt = true), zeichne());
  const zeichne = () =>
    liste.replaceChildren(LK.tabelle('bestand', ['Artikelnr.', 'Bezeichnung', 'Lagerplatz', 'Menge', 'Zustand', ''], filtere(filter).map((a) => [
      a.nr, a.name, a.platz, a.menge, a.gesperrt ? 'gesperrt' : 'frei', [LK.knopf('Umlagern', () => umlagern(a)), LK.knopf('Sperren', () => sperren(a))],
    ])));
  zeichne();
  return [
    el('h1', {}, 'Bestandsübersicht'),
    el('div', { class: 'lk-kacheln' }, LK.kachel('Artikel', ARTIKEL.length), LK.kachel('Unter Minimum', ARTIKEL.filter((a) => a.menge < a.minimum).length), LK.kachel('Lagerwert', euro(wert(ARTIKEL)))),
    el('div', { class: 'lk-leiste' },
      LK.feld('suche', 'Suche', { placeholder: 'Artikelnr. oder Bezeichnung', oninput: (e) => ((filter.text = e.target.value), zeichne()) }),
      LK.auswahl('zone', 'Lagerzone', ['Alle', ...ZONEN], (e) => ((filter.zone = e.target.selectedIndex ? e.target.value : ''), zeichne())),
      LK.haken('Nur unter Mindestbestand', (e) => ((filter.knapp = e.target.checked), zeichne())),
      LK.knopf('Inventur starten', () => LK.meldung('info', 'Zählliste mit 6 Positionen angelegt'), 'normal', 'inventur')),
    liste,
  ];
}

function eingang() {
  const buchen = () => {
    const artikel = ARTIKEL.find((a) => a.nr === eingabe('we-artikel'));
    const menge = Number(eingabe('we-menge'));
    if (!artikel || menge < 1) return LK.meldung('fehler', 'Artikel und Menge prüfen');
    artikel.menge += menge;
    const charge = eingabe('we-charge') && `, Charge ${eingabe('we-charge')}`;
    LK.meldung('erfolg', `${artikel.nr}: jetzt ${artikel.menge} Stück (${eingabe('we-schein')}${charge})`);
  };
  return [
    el('h1', {}, 'Wareneingang'),
    el('div', { class: 'lk-formular' },
      LK.feld('we-schein', 'Lieferschein'), LK.feld('we-artikel', 'Artikelnummer'), LK.feld('we-menge', 'Menge', { type: 'number' }), LK.feld('we-charge', 'Charge'),
      LK.knopf('Buchen', buchen, 'primaer'), LK.knopf('Leeren', zeige)),
  ];
}

function kommission() {
  const setze = (auftrag, status) => () => ((auftrag.status = status), LK.meldung('erfolg', `Auftrag ${auftrag.nr} ${status}`), zeige());
  return [
    el('h1', {}, 'Kommissionierung'),
    LK.tabelle('auftraege', ['Auftrag', 'Kunde', 'Positionen', 'Status', ''], AUFTRAEGE.map((k) => [
      k.nr, k.kunde, k.positionen, el('span', { class: 'lk-marke' }, k.status),
      k.status === 'offen' && [LK.knopf('Abschließen', setze(k, 'gepackt'), 'primaer'), LK.knopf('Stornieren', setze(k, 'storniert'), 'gefahr')],
    ])),
  ];
}

function zeige() {
  const ansicht = { '#eingang': eingang, '#kommission': kommission }[location.hash] ?? bestand;
  document.getElementById('inhalt').replaceChildren(...ansicht());
}
document.getElementById('menue').append(LK.reiter([['Bestand', '#bestand'], ['Wareneingang', '#eingang'], ['Kommissionierung', '#kommission']]));
addEventListener('hashchange', zeige);
zeige();
