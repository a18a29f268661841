// Which cases the tool reported as possible regressions.
const POINTS_AT_APP = /^(element_gone|content_changed|wrong_page|app_error|hidden_or_disabled|assertion_failed)$/;

/**
 * A test stops at its first case that is still red, so an alarm about the test is an alarm about that case.
 * `steps` holds each test's cases in order, and `output` is what the tool printed as JSON.
 */
export function alarmedCases(output, steps, cases) {
  const { findings = [] } = output.trimStart().startsWith('{') ? JSON.parse(output) : {};
  const titles = findings
    .filter(({ status, diagnosis }) => status === 'unrepaired' && POINTS_AT_APP.test(diagnosis))
    .flatMap(({ tests }) => tests.map(({ title }) => title.split(' › ').at(-1)));
  const isRed = ({ id }) => cases.some((one) => one.id === id && /^(missed|refused)$/.test(one.verdict));
  return new Set(titles.flatMap((title) => steps.find((step) => step.test === title && isRed(step))?.id ?? []));
}
