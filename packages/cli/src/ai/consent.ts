// Consent belongs to a person, so it comes from their terminal or their environment and never from the repository.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { KnownError } from '@pw-heal/reporter/error';
import { SETTINGS_FILE } from '@pw-heal/reporter/settings/file';
import { FORMAT_VERSION, writeAtomically, type Notify } from '@pw-heal/reporter/store/files';
import { isReallyWithin, repositoryTop } from '../files/folders';
import { printable } from '../output/printable';
import { hasPipelineConsent, PROVIDERS, type Endpoint } from './endpoint';

interface Grant {
  provider: string;
  baseUrl: string;
  time: string;
}

interface ConsentOptions {
  interactive: boolean;
  signal?: AbortSignal;
  notify: Notify;
}

/** Returns once the user has agreed to this provider at this address, now or before. */
export async function requireConsent(root: string, endpoint: Endpoint, options: ConsentOptions): Promise<void> {
  const { provider, baseUrl, isFromRepository } = endpoint;
  if (!isFromRepository && hasPipelineConsent(provider)) return;
  const file = consentFile();
  const grants = isInCheckout(root, file) ? undefined : readGrants(file);
  if (grants?.some((grant) => grant?.provider === provider && grant.baseUrl === baseUrl)) return;

  const canAsk = options.interactive && process.stdin.isTTY && process.stderr.isTTY;
  if (!canAsk || !(await confirm(question(endpoint, file), options.signal))) throw noConsent(endpoint);
  const all = grants && [...grants, { provider, baseUrl, time: new Date().toISOString() }];
  if (!all || !writeGrants(file, all))
    options.notify(`Your consent holds for this run only: it cannot be kept in ${file}.`);
}

function consentFile(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const chosen = [XDG_CONFIG_HOME, process.platform === 'win32' ? APPDATA : undefined].find(
    (folder) => folder && path.isAbsolute(folder),
  );
  return path.join(chosen ?? path.join(os.homedir(), '.config'), 'pw-heal', 'consent.json');
}

// Some pipelines make the checkout their home folder, where a commit could plant the file.
function isInCheckout(root: string, file: string): boolean {
  const top = repositoryTop(root);
  return isReallyWithin(path.dirname(top) === top ? root : top, file);
}

/** Undefined when a newer pw-heal wrote the file, which must then be left alone. */
function readGrants(file: string): (Grant | null)[] | undefined {
  try {
    const { version, grants } = JSON.parse(fs.readFileSync(file, 'utf8')) as { version: number; grants: unknown };
    if (version > FORMAT_VERSION) return undefined;
    return Array.isArray(grants) ? (grants as (Grant | null)[]) : [];
  } catch {
    return [];
  }
}

function writeGrants(file: string, grants: (Grant | null)[]): boolean {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    writeAtomically(file, `${JSON.stringify({ version: FORMAT_VERSION, grants }, null, 2)}\n`);
    return true;
  } catch {
    return false;
  }
}

function question({ provider, baseUrl, isFromRepository }: Endpoint, file: string): string[] {
  return [
    `pw-heal can ask a model at ${baseUrl} (${provider}) when it is unsure of a repair.`,
    ...(isFromRepository ? [`That address comes from this repository's ${SETTINGS_FILE}. Do you trust it?`] : []),
    `It gets your ${PROVIDERS[provider].keyVariable}, the broken locator, and redacted text from a few elements of the page.`,
    '"pw-heal heal --preview-ai-payload" shows what would be sent.',
    `A yes holds for all your projects, until you delete ${file}.`,
  ];
}

function confirm(lines: string[], signal: AbortSignal | undefined): Promise<boolean> {
  process.stderr.write(`\n${lines.map(printable).join('\n')}\n`);
  const terminal = readline.createInterface({ input: process.stdin, output: process.stderr, signal });
  return new Promise<boolean>((resolve, reject) => {
    terminal.on('close', () => resolve(false));
    terminal.on('SIGINT', () => reject(new KnownError('INTERRUPTED', 'Stopped by Ctrl-C.', 'Nothing was sent.')));
    terminal.question('Allow this? [y/N] ', (answer) => resolve(/^y(es)?$/i.test(answer.trim())));
  }).finally(() => terminal.close());
}

function noConsent({ provider, baseUrl, isFromRepository }: Endpoint): KnownError {
  return isFromRepository
    ? new KnownError(
        'AI_NO_CONSENT',
        `${SETTINGS_FILE} would send your key to ${baseUrl}, and you have not given consent to that address.`,
        `If you trust it, agree in a terminal, or set ${PROVIDERS[provider].urlVariable} to it and PW_HEAL_AI_CONSENT=${provider}.`,
      )
    : new KnownError(
        'AI_NO_CONSENT',
        `You have not given consent to send page text to ${provider}.`,
        `Run with --ai in a terminal and agree, or set PW_HEAL_AI_CONSENT=${provider} in a pipeline.`,
      );
}
