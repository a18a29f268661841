function bestand() {
  const filter = { text: '', zone: '', knapp: false };
  const liste = el('section');
  const umlagern = (a) => {
    const ziel = el('input');
    Nova.sheet(`${a.name} verschieben`, Nova.field('Zielfach', ziel), 'Übernehmen', () => ((a.platz = ziel.value), zeichne()));
  };
  const zeichne = () =>
    liste.replaceChildren(Nova.grid('Vorräte', ['Produkt', 'SKU', 'Verfügbar', 'Fach', 'Zustand', 'Aktionen'], filtere(filter).map((a) => [
      a.name, a.nr, a.menge, a.platz, a.gesperrt ? 'gesperrt' : 'frei',
      [Nova.iconButton('⇄', 'Verschieben', () => umlagern(a)), Nova.iconButton('☆', 'Merken', () => Nova.notice('info', `${a.nr} steht auf der Merkliste`))],
    ])));
  zeichne();
  const zone = el('select', { onchange: () => ((filter.zone = zone.selectedIndex ? zone.value : ''), zeichne()) }, ['Alle', ...ZONEN].map((z) => el('option', {}, z)));
  return [
    el('header', { class: 'nv-cluster' }, el('h1', {}, 'Vorräte'),
      Nova.button('Nachbestellen', () => Nova.notice('info', 'Bestellvorschlag mit 2 Positionen angelegt')),
      Nova.button('Zählung beginnen', () => Nova.notice('info', 'Zählliste mit 6 Positionen angelegt'))),
    el('div', { class: 'nv-cluster' }, Nova.stat('Warenwert', euro(wert(ARTIKEL.slice(0, -1)))), Nova.stat('Produkte', ARTIKEL.length), Nova.stat('Wird knapp', ARTIKEL.filter((a) => a.menge < a.minimum).length)),
    el('div', { class: 'nv-cluster', role: 'search' },
      Nova.field('Bereich', zone),
      Nova.field('Produkt finden', el('input', { type: 'search', placeholder: 'Name oder SKU', oninput: (e) => ((filter.text = e.target.value), zeichne()) })),
      Nova.toggle('Knappe Ware', (an) => ((filter.knapp = an), zeichne()))),
    liste,
  ];
}

function eingang() {
  const [sku, anzahl, beleg, rampe] = [el('input'), el('input', { type: 'number' }), el('input'), el('input')];
  const buchen = () => {
    const artikel = ARTIKEL.find((a) => a.nr === sku.value);
    const menge = Number(anzahl.value);
    if (!artikel || menge < 1) return Nova.notice('critical', 'Artikel und Menge prüfen');
    artikel.menge += menge;
    Nova.notice('positive', `${artikel.nr}: jetzt ${artikel.menge} Stück (${beleg.value}${rampe.value && `, Rampe ${rampe.value}`})`);
  };
  return [
    el('header', {}, el('h1', {}, 'Anlieferung')),
    el('fieldset', {}, el('legend', {}, 'Ware'), Nova.field('SKU', sku), Nova.field('Stückzahl', anzahl)),
    el('fieldset', {}, el('legend', {}, 'Herkunft'), Nova.field('Lieferschein-Nr.', beleg), Nova.field('Rampe', rampe)),
    el('footer', { class: 'nv-cluster' }, Nova.button('Verwerfen', zeige), Nova.button('Einlagern', buchen, 'accent')),
  ];
}

function kommission() {
  const packen = (k) => () => ((k.status = 'gepackt'), Nova.notice('positive', `Auftrag ${k.nr} gepackt`), zeige());
  const stornieren = (k) => () => Nova.notice('critical', `Auftrag ${k.nr} konnte nicht storniert werden`);
  return [
    el('header', {}, el('h1', {}, 'Packaufträge')),
    ...AUFTRAEGE.map((k) =>
      el('article', { class: 'nv-card' }, el('h3', {}, k.kunde), el('p', {}, `${k.nr} · ${k.positionen} Positionen `, el('nv-chip', {}, k.status)),
        k.status === 'offen' && el('div', { class: 'nv-cluster' }, Nova.button('Zurückziehen', stornieren(k), 'critical'), Nova.button('Fertig melden', packen(k), 'accent')))),
  ];
}

function zeige() {
  const ansicht = { '#eingang': eingang, '#kommission': kommission }[location.hash] ?? bestand;
  document.getElementById('inhalt').replaceChildren(...ansicht());
}
document.querySelector('.nv-rail').append(Nova.nav([['Vorräte', '#bestand'], ['Packaufträge', '#kommission'], ['Anlieferung', '#eingang']]));
addEventListener('hashchange', zeige);
zeige();
