import { createHash } from 'node:crypto';
import { FORMAT_VERSION } from '@pw-heal/reporter/store/files';
import { groupBy, shareCauses } from '../../output/shared-cause';
import { changesTest, count, diagnosisWords, isRepair } from '../../output/wording';
import { NO_HISTORY, OUTCOMES, type Outcome, type Report, type ReportFinding, outcomeOf } from '../model';
import { startReport } from './client';
import { findingMarkup } from './finding';
import { type Markup, markup, timeMarkup } from './markup';
import { mostBrokenMarkup, trendMarkup } from './overview';
import pageStyles from './page.css' with { type: 'text' };
import overviewStyles from './overview.css' with { type: 'text' };
import findingsStyles from './findings.css' with { type: 'text' };

/** One file that loads nothing. Its policy admits only its own script and styles, should escaping ever fail. */
export function renderHtml(report: Report, readImage: (file: string) => Buffer | undefined): string {
  const [script, css] = [
    inline(`(${startReport.toString()})();`),
    inline(pageStyles + overviewStyles + findingsStyles),
  ];
  const policy = `default-src 'none'; img-src data:; style-src ${css.hash}; script-src ${script.hash}; base-uri 'none'; form-action 'none'`;
  const latest = report.runs.at(-1);
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="pw-heal-format" content="${FORMAT_VERSION}">
      <title>${report.project} · pw-heal report</title>
      <link rel="icon" href="data:,">
      <style>${css}</style>
    </head>
    <body>
      <header class="masthead">
        <div>
          <h1><span>pw-heal /</span> ${report.project}</h1>
          ${latest ? markup`<p class="aside">${count(report.summary.findings, 'finding')} in ${count(report.summary.runs, 'run')} · latest ${timeMarkup(latest.time)}</p>` : null}
        </div>
        <button type="button" id="theme" class="control">Switch theme</button>
      </header>
      <main>
        ${report.notices.map((notice) => markup`<p class="next" data-outcome="review">${notice}</p>`)}
        ${latest ? history(report, readImage) : markup`<p class="panel empty">${NO_HISTORY}</p>`}
      </main>
      <script>${script}</script>
    </body>
    </html>
  `.source;
}

function inline(text: string): Markup & { hash: string } {
  // A browser hashes the text after it has normalised line ends.
  const source = text.replaceAll('\r\n', '\n');
  return { source, hash: `'sha256-${createHash('sha256').update(source).digest('base64')}'` };
}

function history(report: Report, readImage: (file: string) => Buffer | undefined): Markup {
  const files = new Set(report.findings.flatMap(({ screenshot }) => screenshot?.file ?? []));
  const ids = new Map<string | undefined, string>();
  const images = [...files].map((file, index) => {
    const image = readImage(file);
    if (!image) return null;
    ids.set(file, `image-${index}`);
    const data: Markup = { source: image.toString('base64') };
    return markup`<image id="image-${index}" width="100%" height="100%" preserveAspectRatio="none" href="data:image/jpeg;base64,${data}"/>`;
  });
  const tiles = (Object.keys(OUTCOMES) as Outcome[]).map(
    (outcome) => markup`<button type="button" class="panel" data-outcome="${outcome}" aria-pressed="false"
      ${report.summary[outcome] === 0 && 'disabled'}><strong>${report.summary[outcome]}</strong> <span>${OUTCOMES[outcome]}</span></button>`,
  );
  return markup`
    <div class="tiles" role="group" aria-label="Filter by outcome">${tiles}</div>
    ${report.runs.length > 1 && markup`<div class="overview">${trendMarkup(report)}${mostBrokenMarkup(report)}</div>`}
    ${toolbar(report)}
    <div class="panel findings" data-runs="${report.runs.length}">
      ${rowsByCause(report.findings, (finding) => findingMarkup(finding, ids.get(finding.screenshot?.file), finding === report.findings[0]))}
      <p id="none" class="empty" ${report.findings.length > 0 && 'hidden'}>
        ${report.findings.length > 0 ? 'No finding matches these filters.' : 'No run had anything to repair.'}
      </p>
    </div>
    <p class="keys aside">
      <span><kbd>j</kbd> <kbd>k</kbd> move</span> <span><kbd>Enter</kbd> open</span> <span><kbd>e</kbd> open all</span>
      <span><kbd>/</kbd> search</span> <span><kbd>Esc</kbd> clear filters</span> <span><kbd>t</kbd> theme</span>
    </p>
    <svg class="images" aria-hidden="true"><defs>${images}</defs></svg>`;
}

/** The repairs of one run that share a cause stand under one heading. The order is otherwise kept. */
function rowsByCause(findings: ReportFinding[], row: (finding: ReportFinding) => Markup): Markup[] {
  return [...groupBy(findings, (one) => one.lastSeen + outcomeOf(one)).values()].flatMap((all) => {
    const { shared } = shareCauses(all.filter((one) => isRepair(one) && !changesTest(one)));
    const grouped = new Set(shared.flatMap((group) => group.findings));
    return [
      ...all.filter((one) => !grouped.has(one)).map(row),
      ...shared.map(
        ({ title, note, findings }) => markup`<section class="cause">
          <h3>${title} <span class="aside">${note}</span></h3>${findings.map(row)}
        </section>`,
      ),
    ];
  });
}

function toolbar({ findings }: Report): Markup {
  const diagnoses = [...new Set(findings.map(({ diagnosis }) => diagnosis))].sort();
  const strategies = [...new Set(findings.flatMap(({ strategy }) => strategy ?? []))].sort();
  return markup`<form class="toolbar" role="search" autocomplete="off">
    <input type="search" name="search" class="control" placeholder="Search files, locators, tests" aria-label="Search">
    <select name="diagnosis" class="control" aria-label="Diagnosis">
      <option value="">Any diagnosis</option>
      ${diagnoses.map((diagnosis) => markup`<option value="${diagnosis}">${diagnosisWords(diagnosis)}</option>`)}
    </select>
    <select name="strategy" class="control" aria-label="Strategy">
      <option value="">Any strategy</option>
      ${strategies.map((strategy) => markup`<option>${strategy}</option>`)}
    </select>
    <select name="latest" class="control" aria-label="Runs">
      <option value="">All runs</option>
      <option value="true">Latest run</option>
    </select>
    <button type="button" id="clear" class="control" disabled>Clear</button>
    <h2 id="shown" aria-live="polite">${count(findings.length, 'finding')}</h2>
  </form>`;
}
