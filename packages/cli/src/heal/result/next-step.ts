import type { Diagnosis, Finding } from '../../types';

const BY_DIAGNOSIS: Record<Diagnosis, string> = {
  no_match: 'If the element is on the page, point the locator at it. If it is not, this may be a bug in the app.',
  wrong_element: 'Point the locator at the element that the test means.',
  ambiguous:
    'If the app should show only one, this is a bug. Otherwise, narrow the locator to the one that the test means.',
  flow_changed: 'Have the test take the steps that the app now needs.',
  element_gone: 'This may be a bug in the app. If the element was removed on purpose, change or delete the test.',
  content_changed: 'This may be a bug in the app. If the new content is right, update the test by hand.',
  wrong_page: 'Find out why the test ended up there: a redirect, an expired session, or an earlier step.',
  app_error: 'Look into the error first. The locator may be right.',
  hidden_or_disabled: 'Find out what should have shown or enabled it. The locator may be right.',
  assertion_failed: 'The locator works. Fix the app, or update the expected value if the change is intended.',
  too_slow: 'Make the test wait for what the page waits for, or raise the timeout of this step.',
  flaky: 'It passes with the same locators, so look for a race in the test or the app.',
  not_locator_failure: 'Read the error in the output of Playwright.',
  drift: 'Make the locator name the element that the test means. If it does, run "pw-heal accept-drift FILE:LINE".',
  vacuous_absence: 'Give this check the repaired locator too.',
  fragile: 'Rewrite the locator by hand.',
};

const BY_STATUS: Partial<Record<Finding['status'], string | null>> = {
  applied: null,
  ignored: null,
  proposed: 'Run with --apply to write it.',
  unverified: 'Run without --offline to rehearse it.',
  review: 'If it is the right element, accept it with --interactive or make the edit by hand.',
  manual: 'Make the edit by hand.',
  reverted: 'Make the edit by hand and run the test to see why it fails.',
  rejected: 'Repair it by hand.',
};

export function nextStepFor(status: Finding['status'], diagnosis: Diagnosis): string | null {
  const step = BY_STATUS[status];
  return step === undefined ? BY_DIAGNOSIS[diagnosis] : step;
}
