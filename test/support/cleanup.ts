// What a test makes ends with that test, and what a `beforeAll` makes ends with the file.
import { afterAll, onTestFinished, TestRunner } from 'vitest';

type Cleanup = () => Promise<void>;

const atEndOfFile: Cleanup[] = [];

afterAll(async () => {
  for (const cleanup of atEndOfFile.splice(0).reverse()) await cleanup();
});

export function cleanUpLater(cleanup: Cleanup): void {
  const test = TestRunner.getCurrentTest();
  // Among concurrent tests, the current one may be somebody else's.
  if (test && !test.concurrent) onTestFinished(cleanup);
  else atEndOfFile.push(cleanup);
}
