const HEADINGS = ['kind', 'healed', 'rate', 'wrong', 'masked', 'touched'];

/**
 * The scorer's cases as a Markdown table, with a row for each kind and one for all.
 * @param {{ kind: string, verdict: string }[]} cases
 */
export function tableByKind(cases) {
  const kinds = [...new Set(cases.map(({ kind }) => kind))].sort();
  const ofKind = (wanted) => cases.filter(({ kind }) => kind === wanted);
  return markdownTable(HEADINGS, [...kinds.map((kind) => row(kind, ofKind(kind))), row('all', cases)]);
}

/** The first column is aligned left, and the others right. */
export function markdownTable(headings, body) {
  const rows = [headings, ...body];
  const widths = headings.map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  rows.splice(
    1,
    0,
    widths.map((width, column) => (column ? ':'.padStart(width, '-') : '-'.repeat(width))),
  );
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  return rows.map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}

function row(label, cases) {
  const count = (...verdicts) => cases.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const share = (verdict, ...others) =>
    count(verdict, ...others) ? `${count(verdict)}/${count(verdict, ...others)}` : '';
  const broken = count('healed', 'missed', 'wrong');
  return [
    label,
    share('healed', 'missed', 'wrong'),
    // Rounded down, so that a figure never reads as a target that it missed.
    broken ? `${Math.floor((100 * count('healed')) / broken)}%` : '',
    broken ? String(count('wrong')) : '',
    share('masked', 'refused'),
    share('touched', 'intact'),
  ];
}
