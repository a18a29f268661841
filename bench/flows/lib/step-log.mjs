// A Playwright reporter that writes steps.json: for each test, the assertions that it made and the lines that it ran.
import fs from 'node:fs';

export default class StepLog {
  tests = {};

  onTestEnd(test, result) {
    this.tests[test.title] = {
      assertions: result.steps.flatMap(assertionsIn),
      places: [test, ...result.steps.flatMap(stepsIn)].flatMap(({ location }) => location ?? []),
    };
  }

  onEnd() {
    fs.writeFileSync('steps.json', JSON.stringify(this.tests));
  }

  printsToStdio() {
    return false;
  }
}

// The steps inside an assertion are its retries, whose number varies.
function assertionsIn(step) {
  if (step.category !== 'expect') return step.steps.flatMap(assertionsIn);
  return [{ matcher: step.title, expected: JSON.stringify(step.params?.expected) ?? '' }];
}

function stepsIn(step) {
  return [step, ...step.steps.flatMap(stepsIn)];
}
