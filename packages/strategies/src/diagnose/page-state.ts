// Reasons, in the page as a whole, why an element is missing although its locator is right.
import { memo } from '../cache';
import type { Search } from '../find/search';
import { wordsIn } from '../find/clues';
import { quote } from '../fingerprint/describe';
import { fingerprintOf, markupWordsOf, toneOf } from '../fingerprint/fingerprint';
import { isControl, isControlKind, kindOf } from '../fingerprint/kind';
import { marksOf } from '../fingerprint/surroundings';
import { holderOf, shownText } from '../fingerprint/unit';
import {
  ancestors,
  closest,
  descendants,
  hasFlag,
  isVisible,
  readPage,
  type Page,
  type PageElement,
} from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { routeOf } from '../snapshot/route';
import { TROUBLE } from '../words/lexicon';
import { isGeneric, textWords } from '../words/words';
import { comparePages, factsOfPages } from './same-page';

const ERROR_PAGE =
  /\b(40[134]|50\d|not found|server error|went wrong|unavailable|access denied|forbidden|bad gateway|maintenance)\b/i;
const ABOUT_SIGNING_IN = /^(login|password|register|auth|credential|remember)$/;
// Other forms ask for these too, so they count only when the locator says nothing else.
const SIGN_IN_FIELD = /^(username|user|email|account|submit|continue)$/;
const NOTICE_WORDS = ['alert', 'status', 'toast', 'notice', 'notification', 'flash', 'callout'];
// A page that keeps less than this share of its content has given way to whatever it shows instead.
const REPLACED = 0.5;

const textsOn = memo((page: Page): Set<string> => new Set(marksOf(page).map(({ text }) => text)));

export function wrongPage({ clues, problem }: Search): string | undefined {
  const { page } = clues;
  const { baseline, health } = problem;
  const old = baseline && readPage(baseline.snapshot);
  if (/^(chrome-error|about:(blank|neterror))/.test(page.snapshot.url) && !marksOf(page).length)
    return 'the page is blank';
  const headline = errorHeadline(page);
  if (headline && !(old && errorHeadline(old))) return `the page is an error page: ${quote(headline)}`;

  const asked = [...wordsIn(clues), ...clues.titleWords];
  const own = wordsIn({ ...clues, sourceWords: [] }).filter((word) => !isGeneric(word));
  const expectsSignIn = old
    ? hasPasswordField(old)
    : asked.some((word) => ABOUT_SIGNING_IN.test(word)) ||
      (own.length > 0 && own.every((word) => SIGN_IN_FIELD.test(word)));
  const isReplaced = !!old && factsOfPages(old)(page).kept < REPLACED;
  if (!expectsSignIn && isSignInPage(page, isReplaced))
    return `the page asks for a sign-in (${routeOf(page.snapshot.url)})`;
  if ((health?.status ?? 0) >= 400 && (!old || isReplaced)) return `the server answered ${health?.status} for the page`;
  return undefined;
}

/** The page shares little with the old one. A redesign that rewords everything looks the same, so this may be wrong. */
export function otherPage({ clues: { page }, problem: { baseline } }: Search): string | undefined {
  const old = baseline && readPage(baseline.snapshot);
  if (!old || comparePages(old, page) !== 'other') return undefined;
  const [from, to] = [routeOf(old.snapshot.url), routeOf(page.snapshot.url)];
  return from === to
    ? 'the page shares almost nothing with the one on which the test last passed'
    : `the test is on ${to}, and was on ${from} when it last passed: the two pages share little`;
}

/** The page may be the old one reworded, or another that is built like it. */
export function doubtPage({ clues: { page }, problem: { baseline } }: Search): string | undefined {
  return baseline && comparePages(readPage(baseline.snapshot), page) === 'alike'
    ? 'the page is built like the one on which the test last passed, but says other things'
    : undefined;
}

/** An error that the page shows, and did not show in the baseline. */
export function errorMessage({ clues: { page }, problem: { baseline } }: Search): string | undefined {
  const known = baseline && textsOn(readPage(baseline.snapshot));
  const isNotice = (element: PageElement): boolean =>
    [element, ...ancestors(element).slice(0, 4)].some(
      (at) => at.tag !== 'body' && NOTICE_WORDS.some((word) => markupWordsOf(at).has(word)),
    );
  const message = marksOf(page).find(({ text, element }) => {
    if (
      known?.has(text) ||
      !isVisible(element) ||
      isControlKind(fingerprintOf(element).kind) ||
      closest(element, ({ tag }) => tag === 'label') ||
      !text.includes(' ')
    )
      return false;
    const words = textWords(text);
    // Many healthy pages show a standing warning, and only a baseline tells it from a new one.
    const isWarning =
      !known && [element, ...ancestors(element).slice(0, 2)].some((at) => markupWordsOf(at).has('warning'));
    if (isNotice(element))
      return (toneOf(element) === 'trouble' && !isWarning) || words.some((word) => TROUBLE.has(word) || word === 'not');
    return (!!known || element.tag === 'h1') && words.some((word) => TROUBLE.has(word));
  });
  return message && `the page shows an error: ${quote(message.text)}`;
}

export function appError(search: Search): string | undefined {
  const { errors: [thrown] = [], failedRequests: [failed] = [] } = search.problem.health ?? {};
  return (
    errorMessage(search) ??
    (thrown && `the page threw an error: ${quote(thrown)}`) ??
    (failed && `a request failed: ${failed}`)
  );
}

export function stillLoading({ clues: { page }, problem: { baseline, health } }: Search): string | undefined {
  if (health?.pendingRequests[0]) return `the page was still waiting for ${health.pendingRequests[0]}`;
  return showsProgress(page) && !(baseline && showsProgress(readPage(baseline.snapshot)))
    ? 'the page was still showing that it is loading'
    : undefined;
}

const showsProgress = memo((page: Page): boolean =>
  page.elements.some((element) => {
    if (!isVisible(element) || element.tag === 'html' || element.tag === 'body') return false;
    if (closest(element, (at) => hasFlag(at, 'transparent'))) return false;
    if (
      element.attrs['aria-busy'] === 'true' ||
      (roleOf(element) === 'progressbar' &&
        !element.attrs['aria-valuenow'] &&
        !element.attrs.value &&
        !hasSteps(element))
    )
      return true;
    // A number field with arrows is called a spinner too.
    const isLeaf =
      element.end - element.order < 3 && !holderOf(element) && ![element, ...element.children].some(isControl);
    return (
      isLeaf &&
      (/^(loading|please wait)\b.{0,20}$/i.test(shownText(element)) ||
        ['spinner', 'skeleton'].some((word) => markupWordsOf(element).has(word)))
    );
  }),
);

/** A wizard's list of steps may call itself a progress bar. */
function hasSteps(element: PageElement): boolean {
  return /\d/.test(shownText(element)) || descendants(element).some(({ tag }) => tag === 'li');
}

function headings(page: Page): string[] {
  return page.elements.filter((element) => kindOf(element) === 'heading' && isVisible(element)).map(shownText);
}

function errorHeadline(page: Page): string | undefined {
  const isBare = marksOf(page).length <= 3;
  const texts = isBare ? marksOf(page).map(({ text }) => text) : headings(page).slice(0, 2);
  // A bare number in a heading is more often a figure on a dashboard.
  return [...texts, page.snapshot.title].find(
    (text) =>
      ERROR_PAGE.test(text) &&
      text.length < 60 &&
      (isBare ||
        /[a-z]/i.test(/\d \p{L}/u.test(text) ? '' : text.replace(/\b(40|50)\d\b.*/, '')) ||
        /error|found|page/i.test(text) ||
        text === '404'),
  );
}

function hasPasswordField(page: Page): boolean {
  return page.elements.some((element) => element.attrs.type === 'password' && isVisible(element));
}

/** In any language, when it has taken the place of the page that the test last passed on. */
function isSignInPage(page: Page, isReplaced: boolean): boolean {
  const fields = page.elements.filter((element) => kindOf(element) === 'field' && isVisible(element));
  if (!hasPasswordField(page) || fields.length > 2 || marksOf(page).length >= 40) return false;
  return isReplaced || marksOf(page).some(({ text }) => textWords(text).includes('login'));
}
