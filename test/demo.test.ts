import { expect, inject, onTestFailed, test } from 'vitest';
import { runDemo } from '../scripts/lib/demo.mjs';

test('the demo repairs the redesigned shop, and leaves the planted bug red', { timeout: 300_000 }, async () => {
  const lines: string[] = [];
  onTestFailed(() => console.log(lines.join('\n')));

  await runDemo({ tarball: inject('tarball'), chromium: inject('chromium'), print: (text) => lines.push(text) });

  expect(lines.filter((line) => line.endsWith(' pass'))).toEqual(['  8 of 8 pass', '  1 of 8 pass', '  7 of 8 pass']);
});
