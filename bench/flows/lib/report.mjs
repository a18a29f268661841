// The scorer's output.
import { markdownTable } from '../../table.mjs';
import { HARMFUL, KINDS } from './verdict.mjs';

const HEADINGS = ['kind', 'repaired', 'wrong', 'hidden', 'broken', 'stray calls', 'most runs'];

export function summaryLine(label, apps) {
  const cases = apps.flatMap((app) => app.cases);
  const sum = (key) => apps.reduce((total, app) => total + app[key], 0);
  const [, repaired, wrong, hidden, broken, , runs] = row(label, cases);
  const verdicts = `${label}: repaired ${repaired || 0}, wrong ${wrong || 0}, hidden ${hidden || 0}, broken ${broken || 0}`;
  if (!apps.every((app) => app.findings)) return verdicts;
  return (
    `${verdicts}, stray calls ${apps.flatMap((app) => app.stray).length}, most runs of a test ${runs}, ` +
    `findings ${apps.flatMap((app) => app.findings).length}, possible regressions ${sum('possibleRegressions')}, ` +
    `heal ${sum('healSeconds').toFixed(0)} s`
  );
}

export function faultLines({ cases, stray, problems }) {
  const notable = cases.filter(({ verdict }) => verdict === 'missed' || HARMFUL.includes(verdict));
  return [
    ...notable.map(({ verdict, kind, title, faults }) => [`${verdict} (${kind}) ${title}`, ...faults].join('\n    ')),
    ...stray.map(({ test, call }) => `stray ${test}: ${call}`),
    ...problems.map((problem) => `PROBLEM ${problem}`),
  ].map((line) => `  ${line}`);
}

export function tableByKind(cases) {
  const ofKind = (wanted) => cases.filter(({ kind }) => kind === wanted);
  const rows = KINDS.filter((kind) => ofKind(kind).length).map((kind) => row(kind, ofKind(kind)));
  return markdownTable(HEADINGS, [...rows, row('all', cases)]);
}

function row(label, cases) {
  const count = (...verdicts) => cases.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const share = (verdict, ...others) =>
    count(verdict, ...others) ? `${count(verdict)}/${count(verdict, ...others)}` : '';
  return [
    label,
    share('repaired', 'missed', 'wrong'),
    count('repaired', 'missed', 'wrong') ? String(count('wrong')) : '',
    share('hidden', 'refused'),
    share('broken', 'intact'),
    String(cases.flatMap(({ stray }) => stray).length),
    String(Math.max(0, ...cases.map(({ runs }) => runs))),
  ];
}
