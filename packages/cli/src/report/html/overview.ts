import { count, place } from '../../output/wording';
import { type Report, utcTime } from '../model';
import { type Markup, markup, timeMarkup } from './markup';

const RUNS_CHARTED = 40;
/** A short history keeps narrow bars. */
const LEAST_SLOTS = 12;
const LOCATORS_SHOWN = 5;

type RunSummary = Report['runs'][number]['summary'];

/** From the bottom of a bar to its top. */
const SERIES: { outcome: string; label: string; amount: (summary: RunSummary) => number }[] = [
  { outcome: 'applied', label: 'applied', amount: (run) => run.applied },
  { outcome: 'ready', label: 'ready', amount: (run) => run.repairs - run.applied },
  { outcome: 'review', label: 'need a person', amount: (run) => run.review },
  { outcome: 'unrepaired', label: 'not repaired', amount: (run) => run.unrepaired - run.possibleRegressions },
  { outcome: 'regression', label: 'possible regressions', amount: (run) => run.possibleRegressions },
];

export function trendMarkup(report: Report): Markup {
  const runs = report.runs.slice(-RUNS_CHARTED);
  const totals = runs.map(({ summary }) => SERIES.reduce((sum, { amount }) => sum + amount(summary), 0));
  // Even, so that the middle line stands for a whole number.
  const top = Math.max(2, Math.ceil(Math.max(...totals) / 2) * 2);
  const slots = Math.max(LEAST_SLOTS, runs.length);
  const bars = runs.map(({ time, mode, summary }, index) => {
    const x = (slots - runs.length + index) * 10;
    const present = SERIES.filter(({ amount }) => amount(summary) > 0);
    let y = top;
    const segments = present.map(({ outcome, amount }) => {
      y -= amount(summary);
      return markup`<rect data-outcome="${outcome}" x="${x + 1.5}" y="${y}" width="7" height="${amount(summary)}"/>`;
    });
    const words = present.map(({ label, amount }) => `${label}: ${amount(summary)}`).join(', ') || 'nothing to repair';
    return markup`<g><title>${utcTime(time)}, ${mode}. ${words}</title>
      <rect class="slot" x="${x}" width="10" height="${top}"/>
      ${segments.length > 0 ? segments : markup`<path class="clean" d="M${x + 1.5} ${top}h7"/>`}</g>`;
  });
  const [first, last] = [runs[0], runs.at(-1)];
  return markup`<section class="panel trend">
    <header>
      <h2>Findings per run</h2>
      <span class="aside">${first && last && first !== last ? [timeMarkup(first.time), ' to ', timeMarkup(last.time)] : null}</span>
    </header>
    <div class="chart">
      <div class="axis" aria-hidden="true"><span>${top}</span><span>${top / 2}</span><span>0</span></div>
      <div class="plot">
        <svg viewBox="0 0 ${slots * 10} ${top}" preserveAspectRatio="none" role="img"
          aria-label="Findings in each of the last ${count(runs.length, 'run')}: ${totals.join(', ')}">
          <path class="grid" d="${[0, top / 2, top].map((y) => `M0 ${y}H${slots * 10}`)}"/>${bars}
        </svg>
      </div>
    </div>
    <ul class="legend">${SERIES.map(({ outcome, label }) => markup`<li data-outcome="${outcome}">${label}</li>`)}</ul>
  </section>`;
}

export function mostBrokenMarkup({ mostBroken }: Report): Markup {
  const rows = mostBroken.slice(0, LOCATORS_SHOWN).map(
    (locator) => markup`<li>
      <button type="button" data-definition="${locator.definition}" aria-pressed="false" title="${locator.code}">
        <code>${locator.code}</code>
        <span class="aside">${place(locator)}</span>
        <span class="breaks">${count(locator.breaks, 'break')}</span>
      </button></li>`,
  );
  return markup`<section class="panel broken">
    <header><h2>Locators that break most often</h2></header>
    ${rows.length > 0 ? markup`<ol>${rows}</ol>` : markup`<p class="aside">No locator has broken.</p>`}
  </section>`;
}
