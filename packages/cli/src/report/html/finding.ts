import type { Finding } from '../../types';
import { diffLines, type DiffLine } from '../../output/diff-lines';
import { changedStretch } from '../../output/shared-cause';
import {
  changesTest,
  confidenceWords,
  count,
  isRepair,
  needsOf,
  place,
  statusWords,
  subjectWords,
  testWords,
} from '../../output/wording';
import { type ReportFinding, outcomeOf } from '../model';
import { type Markup, markup, timeMarkup } from './markup';

const OUTLINE_GAP = 4;
/** Past this, the old code would push the new out of its row. */
const PREVIEW_LENGTH = 90;

/** `imageId` names the embedded screenshot, which several findings may share. */
export function findingMarkup(finding: ReportFinding, imageId: string | undefined, open: boolean): Markup {
  const outcome = outcomeOf(finding);
  return markup`
    <details class="finding" data-outcome="${outcome}" data-strategy="${finding.strategy}"
      data-diagnosis="${finding.diagnosis}" data-definition="${finding.definition}"
      data-latest="${String(finding.inLatestRun)}" ${open && 'open'}>
      <summary>
        <span class="status">${outcome === 'regression' ? 'possible regression' : needsOf(finding).length ? 'needs --allow' : statusWords(finding)}</span>
        <span class="what">
          <code class="place">${place(finding)}</code>
          <span class="diagnosis">${subjectWords(finding)}</span>
          ${preview(finding)}
        </span>
        <span class="aside">${count(finding.tests.length, 'test')}</span>
        <span class="aside when">${timeMarkup(finding.lastSeen)}</span>
      </summary>
      <div class="detail">
        ${code(finding)}
        <div class="evidence">
          ${finding.nextStep !== null && markup`<p class="next"><strong>Next step</strong> ${finding.nextStep}</p>`}
          ${evidence(finding)}
          <p class="facts">
            ${finding.after !== null && markup`<code>${finding.strategy}</code> · confidence ${confidenceWords(finding.confidence)} ·`}
            ${finding.after === null ? 'Seen' : 'seen'} in ${count(finding.runs, 'run')} since ${timeMarkup(finding.firstSeen)}
          </p>
        </div>
        ${screenshot(finding, imageId)}
      </div>
    </details>`;
}

/** A confident repair of a locator is told by its change alone, so that a long list can be read without opening it. */
function preview(finding: Finding): Markup | null {
  const { before, after } = finding;
  if (before === null) return null;
  if (after === null || !isRepair(finding) || changesTest(finding))
    return markup`<code class="preview">${before}</code>`;
  const { head, removed, added, tail } = changedStretch(before, after);
  const isSmall = !/['"`(]/.test(removed + added);
  const change = isSmall
    ? markup`${head}<del>${removed}</del><ins>${added}</ins>${tail}`
    : markup`${before.length + after.length <= PREVIEW_LENGTH && markup`<del>${before}</del> `}<ins>${after}</ins>`;
  return markup`<code class="preview change">${change}</code>`;
}

function evidence(finding: Finding): Markup[] {
  const { reasons, candidates, tests, after } = finding;
  const list = (title: string, name: string, items: Markup[]): Markup[] =>
    items.length === 0 ? [] : [markup`<h3>${title}</h3> <ul class="${name}">${items}</ul>`];
  return [
    ...list(
      changesTest(finding) ? 'Proof' : 'Why',
      'reasons',
      reasons.map((reason) => markup`<li>${reason}</li> `),
    ),
    ...list(
      after === null ? 'Closest elements' : 'Runners-up',
      'candidates',
      candidates.map(
        ({ confidence, element, locator }) =>
          markup`<li><span class="score">${confidenceWords(confidence)}</span> <span>${element} <code>${locator}</code></span></li> `,
      ),
    ),
    ...list(
      'Tests',
      'tests',
      tests.map((test) => markup`<li>${testWords(test)} <code>${place(test)}</code></li> `),
    ),
  ];
}

function code(finding: Finding): Markup | null {
  const { before, after } = finding;
  if (after === null) return before === null ? null : markup`<div class="diff"><pre>${before}</pre></div>`;
  const runs: DiffLine[] = [];
  for (const { mark, text } of diffLines(finding)) {
    const last = runs.at(-1);
    if (last?.mark === mark) last.text += `\n${text}`;
    else runs.push({ mark, text });
  }
  const blocks = runs.map(({ mark, text }, index) => {
    if (mark === ' ') return markup`<pre>${text}</pre>`;
    const other = runs[mark === '-' ? index + 1 : index - 1];
    const stretch = other && other.mark !== ' ' && changedStretch(other.text, text);
    const marked = stretch ? markup`${stretch.head}<mark>${stretch.added}</mark>${stretch.tail}` : text;
    return mark === '-'
      ? markup`<pre class="removed"><del>${marked}</del></pre>`
      : markup`<pre class="added"><ins>${marked}</ins></pre>`;
  });
  return markup`<div class="diff">${blocks}</div>`;
}

function screenshot(finding: Finding, imageId: string | undefined): Markup | null {
  if (!finding.screenshot || imageId === undefined) return null;
  const { width, height, box } = finding.screenshot;
  const inView = box !== null && box.x < width && box.y < height && box.x + box.width > 0 && box.y + box.height > 0;
  const element = finding.after === null ? 'closest element' : 'chosen element';
  const remark = inView ? `, with the ${element} outlined` : box ? `. The ${element} is out of view` : '';
  let outline: Markup | null = null;
  if (inView) {
    const [x, y] = [box.x - OUTLINE_GAP, box.y - OUTLINE_GAP];
    const [w, h] = [box.width + 2 * OUTLINE_GAP, box.height + 2 * OUTLINE_GAP];
    outline = markup`<path class="shade" d="M0 0H${width}V${height}H0zM${x} ${y}h${w}v${h}h${-w}z"/>
      <rect class="outline" x="${x}" y="${y}" width="${w}" height="${h}" rx="4"/>`;
  }
  return markup`<figure>
    <button type="button" class="zoom" aria-pressed="false" aria-label="Enlarge the screenshot">
      <svg viewBox="0 0 ${width} ${height}" aria-hidden="true"><use href="#${imageId}"/>${outline}</svg>
    </button>
    <figcaption>The page at the failure${remark}.</figcaption>
  </figure>`;
}
