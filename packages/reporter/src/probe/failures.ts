import fs from 'node:fs';
import path from 'node:path';
import type { Failure } from '../capture/capture';
import { SETTINGS_FILE } from '../settings/file';
import { firstLine, typedValues, type Step } from './attempt';
import { takeScreenshot, takeSnapshot, type Shot } from './camera';
import { healthOf } from './health';

// The part of Playwright's call log that says why an element that was found could not be used.
const OBSTACLE =
  /element is not (visible|enabled|editable|stable)|element is outside of the viewport|intercepts pointer events/g;

export function failureOf(step: Step, shot: Shot | undefined, error: string): Failure {
  const health = healthOf(step.frame.page(), step.mask);
  const typed = typedValues(step.attempt).filter((value) => step.code.includes(value));
  return {
    use: step.use,
    page: shot?.hash,
    matched: shot?.matched ?? [],
    cover: shot?.cover,
    root: shot?.root ?? 0,
    health,
    error,
    ...(typed.length > 0 && { typed }),
  };
}

/** Captures the page as a failing call left it. Never throws. */
export async function recordFailure(step: Step, message: string): Promise<void> {
  const { attempt, frame, selector, use } = step;
  const obstacle = message.match(OBSTACLE)?.at(-1);
  const error = firstLine(message, step.mask) + (obstacle ? ` (${obstacle})` : '');
  let failure: Failure;
  try {
    if (frame.page().isClosed()) throw new Error('the page was closed');
    const shot = await takeSnapshot(frame, selector, step.mask);
    attempt.pages[shot.hash] = shot.snapshot;
    failure = failureOf(step, shot, error);
  } catch (problem) {
    // A retried call that is cut short by the end of the test keeps its earlier capture.
    if (attempt.failures.get(use)?.page) return;
    failure = { ...failureOf(step, undefined, error), problem: firstLine((problem as Error).message) };
  }
  const replaced = attempt.failures.get(use)?.page;
  attempt.failures.set(use, failure);
  if (replaced && ![...attempt.failures.values(), ...attempt.looks].some(({ page }) => page === replaced))
    delete attempt.pages[replaced];
}

/** Adds a picture to the step's failure, if the page can give one. */
export async function photographFailure(step: Step): Promise<void> {
  const failure = step.attempt.failures.get(step.use);
  if (!failure?.page) return;
  const picture =
    (await wantsScreenshots(step.attempt.root)) &&
    (await takeScreenshot(step.frame.page(), typedValues(step.attempt), true).catch(() => undefined));
  if (!picture) return;
  failure.screenshot = picture.screenshot;
  step.attempt.images[picture.screenshot.image] = picture.image;
}

/** Reading the settings takes a large library, which each failure's new worker would load again. */
async function wantsScreenshots(root: string): Promise<boolean> {
  const file = path.join(root, SETTINGS_FILE);
  return !fs.existsSync(file) || (await import('../settings/load')).loadSettings(root).screenshots;
}
