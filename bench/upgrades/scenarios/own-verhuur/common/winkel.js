const $ = (selector) => document.querySelector(selector);
const euro = (bedrag) => '€ ' + bedrag.toFixed(2).replace('.', ',');
const opties = (waarden) => waarden.map((waarde) => `<option>${waarde}</option>`).join('');
const LOCATIES = ['Stationsplein', 'Havenkade', 'Duinweg'];
const FIETSEN = [
  { code: 'stad', naam: 'Stadsfiets Merel', info: '3 versnellingen, terugtraprem', prijs: 11, stroom: false, bij: [0, 1, 2] },
  { code: 'toer', naam: 'Toerfiets Kievit', info: '8 versnellingen, handremmen', prijs: 15, stroom: false, bij: [0, 2] },
  { code: 'ebike', naam: 'E-bike Valk', info: 'Tot 90 km bereik', prijs: 27.5, stroom: true, bij: [0, 1, 2] },
  { code: 'bak', naam: 'Bakfiets Pelikaan', info: 'Plek voor twee kinderen', prijs: 39, stroom: true, bij: [0, 1] },
  { code: 'tandem', naam: 'Tandem Zwaan', info: 'Voor twee volwassenen', prijs: 24, stroom: false, bij: [0, 2] },
];
const EXTRAS = { helm: 2.5, zitje: 4, tas: 3, verzekering: 5 };
const staat = {
  scherm: 'aanbod', locatie: LOCATIES[0], stroom: false, fiets: null, dagen: 1, extras: new Set(), korting: 0,
  boekingen: [
    { nr: 'R-2041', fiets: 'E-bike Valk', datum: '12 mei', dagen: 2, status: 'Bevestigd' },
    { nr: 'R-2057', fiets: 'Stadsfiets Merel', datum: '19 mei', dagen: 1, status: 'Bevestigd' },
    { nr: 'R-2063', fiets: 'Bakfiets Pelikaan', datum: '2 juni', dagen: 3, status: 'Bevestigd' },
  ],
};

const aanbod = () => FIETSEN.filter((f) => f.bij.includes(LOCATIES.indexOf(staat.locatie)) && (!staat.stroom || f.stroom));
const huur = () => staat.fiets.prijs * staat.dagen;
const totaal = () => (huur() + [...staat.extras].reduce((som, extra) => som + EXTRAS[extra], 0) * staat.dagen) * (1 - staat.korting);
const wissel = (extra, aan) => staat.extras[aan ? 'add' : 'delete'](extra);

function kies(code) {
  Object.assign(staat, { scherm: 'boeken', fiets: FIETSEN.find((f) => f.code === code), dagen: 1, extras: new Set(), korting: 0 });
}

function boek() {
  const boeking = { nr: `R-${2067 + staat.boekingen.length}`, fiets: staat.fiets.naam, datum: '9 juni', dagen: staat.dagen, status: 'Bevestigd' };
  staat.boekingen.push(boeking);
  staat.scherm = 'boekingen';
  return boeking;
}
