// Writes one self-contained declaration file for each public entry point, so that no internal type can leak into them.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from './repo.mjs';

// An `import` would first scan the compiler's nine megabytes for named exports.
const ts = createRequire(import.meta.url)('typescript');

/** @param {string} outdir */
export function writeDeclarations(outdir) {
  const functions = declarationsOf('packages/cli/src/api/index.ts').replace(/^.* from '\.\.\/types';\n/gm, '');
  fs.writeFileSync(path.join(outdir, 'index.d.cts'), declarationsOf('packages/cli/src/types.ts') + functions);

  const options = declarationsOf('packages/reporter/src/reporter-options.ts').replace(/^(?=.)/gm, '    ');
  fs.writeFileSync(
    path.join(outdir, 'reporter.d.cts'),
    `import type { Reporter } from '@playwright/test/reporter';
/** Captures the page when a test fails. Name it in the Playwright config: \`reporter: [['pw-heal/reporter']]\`. */
declare class HealReporter {
    constructor(options?: HealReporter.ReporterOptions);
}
interface HealReporter extends Reporter {}
declare namespace HealReporter {
${options}}
export = HealReporter;
`,
  );
}

function declarationsOf(file) {
  const source = fs.readFileSync(path.join(root, file), 'utf8');
  const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName: file, reportDiagnostics: true });
  if (diagnostics.length)
    throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
  return outputText;
}
