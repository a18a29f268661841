// Reads the live page: snapshots, counts and screenshots. Nothing here shows up in the test's steps.
import { randomUUID } from 'node:crypto';
import type { Frame, Page } from '@playwright/test';
import { elementAtAddress, readPage } from '@pw-heal/strategies/snapshot/page';
import { Flag, type Snapshot, type SnapshotNode } from '@pw-heal/strategies/snapshot/snapshot';
import type { Screenshot } from '../capture/capture';
import { maskSnapshot, reformatted, type Mask } from '../privacy/mask';
import { bareUrl } from '../privacy/urls';
import { sha256 } from '../store/files';
import { unrecorded } from './chains';
import { survey, type Survey, type SurveyOptions } from './in-page';
import { evalInIsolation, quietly, stopClock } from './internals';
import { hasShotAt, rememberShot, type StillShot } from './recent-shots';
import { typingIn } from './typed';

const MOST_ELEMENTS = 250_000;
// A page behind an open dialog, or in an endless loop, never answers.
const QUERY_LIMIT_MS = 1000;
const SIGN_OF_LIFE_MS = 3000;
const CAPTURE_LIMIT_MS = 30_000;
const TALLEST_SCREENSHOT = 2400;

const locating = (readsMarkup?: boolean): SurveyOptions => ({ spareId: randomUUID(), readsMarkup });
const capturing = (readsMarkup?: boolean): SurveyOptions => ({
  ...locating(readsMarkup),
  capture: { flags: Flag, mostElements: MOST_ELEMENTS },
});

export class PageTooLarge extends Error {
  override readonly message = `the page has more than ${MOST_ELEMENTS.toLocaleString('en')} elements`;
}

export interface Shot extends StillShot {
  /** If asked for, and the page has no frames. */
  markup?: string;
  /** What is on top of the one match. */
  cover?: number;
  /** The nodes of this snapshot that another selector matches now; undefined if one of its matches is not in it. */
  locate: (selector: string) => Promise<number[] | undefined>;
}

export interface Picture {
  screenshot: Screenshot;
  /** A JPEG in base64. */
  image: string;
}

/** Runs `work` unseen, and gives up on a page that does not answer. */
export async function ask<T>(frame: Frame, work: () => Promise<T>, limit: number = QUERY_LIMIT_MS): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('the page did not answer')), limit);
  });
  try {
    return await Promise.race([quietly(frame, work), late]);
  } finally {
    clearTimeout(timer);
  }
}

export function countMatches(frame: Frame, selector: string): Promise<number> {
  return ask(frame, () => unrecorded(() => frame.locator(selector)).count());
}

/** As an action would before it looks at what is on top. */
export async function scrollTo(frame: Frame, selector: string): Promise<void> {
  const scroll = (): Promise<void> =>
    frame.$$eval(selector, ([element]) => element?.scrollIntoView({ block: 'center', behavior: 'instant' }));
  await ask(frame, scroll).catch(() => {});
}

/** Where the matches are, in a form that is equal for the same elements. */
export async function addressesOf(frame: Frame, selector: string): Promise<string[]> {
  const surveyed = await ask(frame, () => surveyMatches(frame, selector));
  return surveyed.addresses.map((address) => `${documentOf(frame, surveyed)} ${address}`);
}

export interface Glance {
  addresses: string[];
  /** Equal for two moments at which a page has the same markup. Absent when it has frames, or nothing matches. */
  markup?: string;
}

/** It costs a fraction of a snapshot. */
export async function glanceAt(frame: Frame, selector: string): Promise<Glance> {
  const surveyed = await ask(frame, () => surveyMatches(frame, selector, isAlone(frame)));
  return { addresses: surveyed.addresses, markup: hashOfMarkup(frame, surveyed) };
}

export async function markupOf(frame: Frame): Promise<string | undefined> {
  return isAlone(frame)
    ? hashOfMarkup(frame, await ask(frame, () => frame.evaluate(survey, locating(true))))
    : undefined;
}

/** It is never stored, since nothing in it is masked. What a field holds is no part of it. */
function hashOfMarkup(frame: Frame, surveyed: Survey | undefined): string | undefined {
  const markup = surveyed?.markup?.replace(
    /(<input\b[^>]*? type="(?:checkbox|radio|submit|button|reset)"[^>]*>)|(<input\b[^>]*?) value="[^"]*"/g,
    '$1$2',
  );
  return markup && sha256(bareUrl(frame.url()) + markup);
}

/** Whether a recent snapshot has this frame's address. */
export function isCaptured(frame: Frame): boolean {
  return isAlone(frame) && hasShotAt(bareUrl(frame.url()));
}

function isAlone(frame: Frame): boolean {
  return frame.page().frames().length === 1;
}

/** A document has an id in each world, so among frames every survey is made in the page's own. */
async function surveyAlone(frame: Frame, selector: string, options: SurveyOptions): Promise<Survey | undefined> {
  return isAlone(frame) ? evalInIsolation(frame, selector, survey, options) : undefined;
}

function documentOf(frame: Frame, { documentId }: Survey): string {
  return isAlone(frame) ? frame.url() : documentId;
}

async function surveyMatches(frame: Frame, selector: string, readsMarkup?: boolean): Promise<Survey> {
  const isolated = await surveyAlone(frame, selector, locating(readsMarkup));
  if (isolated) return isolated;
  const surveyed = await frame.$$eval(selector, survey, locating(readsMarkup));
  if (surveyed.addresses.length) return surveyed;
  // `$$eval` searches among the page's own scripts, where patched prototypes can blind it. Actions and `$$` do not.
  const handles = await frame.$$(selector);
  const list = await handles[0]?.evaluateHandle((_, all) => all, handles);
  try {
    return (await list?.evaluate(survey, locating())) ?? surveyed;
  } finally {
    await Promise.all([list, ...handles].map(async (handle) => handle?.dispose()));
  }
}

/** The whole page with its frames, and what `selector` matches in it. Throws when the page cannot be read. */
export async function takeSnapshot(frame: Frame, selector: string, mask: Mask, readsMarkup?: boolean): Promise<Shot> {
  // A large page takes seconds, which must not make a test time out.
  const restartClock = stopClock();
  try {
    // Finds out about an open dialog without waiting as long as a large page may take.
    await ask(frame, () => frame.evaluate('0').catch(() => {}), SIGN_OF_LIFE_MS);
    return await readFrames(frame, selector, mask, readsMarkup && isAlone(frame));
  } finally {
    restartClock(true);
  }
}

async function readFrames(frame: Frame, selector: string, mask: Mask, readsMarkup?: boolean): Promise<Shot> {
  const page = frame.page();
  const options = capturing(readsMarkup);
  const capture = async (): Promise<Survey | undefined> =>
    (await surveyAlone(frame, selector, options)) ?? frame.$$eval(selector, survey, options).catch(() => undefined);
  const around = await ask(frame, capture, CAPTURE_LIMIT_MS);
  const nodes: SnapshotNode[] = [];
  let root = 0;
  const documents = new Map<string, number>();
  const snapshot: Snapshot = { url: bareUrl(page.url()), title: '', nodes };

  const add = async (at: Frame, owner: number): Promise<void> => {
    const identify = (): Promise<Survey> =>
      ask(at, () => at.evaluate(survey, locating()), owner < 0 ? SIGN_OF_LIFE_MS : QUERY_LIMIT_MS);
    // Asked of every child frame, since one that never loads would otherwise use up the whole limit.
    const id = isAlone(frame) ? around?.documentId : (await identify()).documentId;
    const isKnown = around && id === around.documentId;
    const taken = isKnown ? around : await ask(at, () => at.evaluate(survey, capturing()), CAPTURE_LIMIT_MS);
    if (!taken.nodes) throw new PageTooLarge();
    const own = JSON.parse(taken.nodes) as SnapshotNode[];
    const offset = nodes.length;
    const document = at.childFrames().length ? readPage({ ...snapshot, nodes: own }).document : undefined;
    for (const node of own) nodes.push(Object.assign(node, { parent: node.parent < 0 ? owner : node.parent + offset }));
    documents.set(taken.documentId, offset).set(documentOf(at, taken), offset);
    if (at === frame) root = offset;
    if (owner < 0) snapshot.title = taken.title;
    for (const child of at.childFrames()) {
      // A frame that is detaching or still loading is left out; the rest of the page is worth having.
      const address = await addressOfFrame(child).catch(() => undefined);
      const iframe = document && address && elementAtAddress(document, address);
      if (iframe) await add(child, iframe.node + offset).catch(() => {});
    }
  };
  await add(page.mainFrame(), -1);
  const isMaskedAs = maskSnapshot(snapshot, mask);

  const nodesOf = (surveyed: Survey): number[] | undefined => {
    const { addresses, documentId } = surveyed;
    if (!addresses.length) return [];
    const start = documents.get(documentId) ?? documents.get(documentOf(frame, surveyed));
    const document = readPage(snapshot).byNode.get(start ?? -1);
    const found = addresses.flatMap((address) => (document && elementAtAddress(document, address)?.node) ?? []);
    return found.length === addresses.length ? found : undefined;
  };
  const shot: Shot = {
    snapshot,
    hash: sha256(JSON.stringify(snapshot)).slice(0, 32),
    markup: hashOfMarkup(frame, around),
    root,
    matched: (around && nodesOf(around)) ?? [],
    cover: around?.cover ? nodesOf({ ...around, addresses: [around.cover] })?.[0] : undefined,
    locate: async (other) => nodesOf(await ask(frame, () => surveyMatches(frame, other), CAPTURE_LIMIT_MS)),
  };
  if (shot.markup)
    rememberShot(shot.markup, { snapshot, hash: shot.hash, root, url: bareUrl(frame.url()), isMaskedAs });
  return shot;
}

function addressOfFrame(frame: Frame): Promise<string | undefined> {
  return ask(frame, async () => {
    const element = await frame.frameElement();
    try {
      return (await element.evaluate(survey, locating())).addresses[0];
    } finally {
      await element.dispose();
    }
  });
}

/** With the fields that the test typed into, and any echo of the `values`, covered up. */
export async function takeScreenshot(page: Page, values: string[], wholePage: boolean): Promise<Picture> {
  const { fields } = typingIn(page.context());
  const mask = unrecorded(() =>
    page
      .frames()
      .flatMap((frame) => [
        ...[...fields].map((field) => frame.locator(field)),
        ...values.flatMap((value) => [value, reformatted(value) ?? []].flat()).map((text) => frame.getByText(text)),
      ]),
  );
  const take = async (): Promise<Picture> => {
    const view = await page.evaluate(
      () => [scrollX, scrollY, innerWidth, innerHeight, document.documentElement.scrollHeight] as const,
    );
    const [x, y, width, height, fullHeight] = view;
    const fullPage = wholePage && fullHeight > height && fullHeight <= TALLEST_SCREENSHOT;
    const area: Screenshot['area'] = fullPage ? [0, 0, width, fullHeight] : [x, y, width, height];
    const clip = { x: 0, y: 0, width, height: area[3] };
    const jpeg = await page.screenshot({
      type: 'jpeg',
      quality: 60,
      scale: 'css',
      caret: 'initial',
      fullPage,
      clip,
      mask,
      maskColor: '#94a3b8',
      timeout: 2000,
    });
    return { screenshot: { image: sha256(jpeg).slice(0, 32), area }, image: jpeg.toString('base64') };
  };
  return ask(page.mainFrame(), take, 3000);
}
