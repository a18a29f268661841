const $ = (selector) => document.querySelector(selector);
const DAGAR = ['måndag', 'tisdag', 'onsdag', 'torsdag', 'fredag'];
const veckor = {
  18: { Hamnportalen: [8, 8, 8, 0, 4], Internt: [0, 0, 0, 0, 4] },
  19: { Hamnportalen: [6, 8, 0, 0, 0], Skolappen: [2, 0, 0, 0, 0], Internt: [0, 0, 1, 0, 0] },
};
let vecka = 19;
const franvaro = [{ typ: 'Semester', fran: '2031-07-07', dagar: 15 }];
let attester = [
  { namn: 'Tove Almgärde', timmar: 40 },
  { namn: 'Nils Ekvärn', timmar: 43 },
  { namn: 'Saga Lindmyr', timmar: 32 },
];

const summa = (tal) => tal.reduce((a, b) => a + b, 0);
const rader = () => (veckor[vecka] ??= { Internt: [0, 0, 0, 0, 0] });
const veckosumma = () => summa(Object.values(rader()).flat());
const laggTill = (projekt) => (rader()[projekt] ??= [0, 0, 0, 0, 0]);
const avgor = (namn) => (attester = attester.filter((attest) => attest.namn !== namn));

function flikar() {
  const alla = [...document.querySelectorAll('[role=tab]')];
  for (const vald of alla) {
    vald.onclick = () => {
      for (const flik of alla) {
        flik.ariaSelected = flik === vald;
        document.getElementById(flik.getAttribute('aria-controls')).hidden = flik !== vald;
      }
    };
  }
}
