// Snapshots and screenshots are stored under their hash, so that identical ones are kept once.
import fs from 'node:fs';
import { DOCUMENT_TAG, type Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import { assertInside, readState, statePath, writeState, writeStateFile, type Notify } from './files';

/** Baselines keep their own pages, so that their folder can be cached alone. */
export type PageFolder = 'run/pages' | 'baselines/pages';

export const IMAGE_FOLDER = 'run/screenshots';

// Another run may have written a page and not yet the record that names it.
const GRACE_MS = 60_000;

/** Hashes arrive in blob reports and cached folders, and become file names. */
export function isHash(value: unknown): value is string {
  return typeof value === 'string' && /^[\da-f]{32}$/.test(value);
}

export function hasPage(root: string, folder: PageFolder, hash: string): boolean {
  return fs.existsSync(statePath(root, folder, `${hash}.json.gz`));
}

export function writePage(root: string, folder: PageFolder, hash: string, snapshot: Snapshot): void {
  if (isHash(hash)) writeState(root, `${folder}/${hash}.json.gz`, { snapshot });
}

export function readStoredPage(root: string, folder: PageFolder, hash: string, notify: Notify): Snapshot | undefined {
  return isHash(hash) ? readState(root, `${folder}/${hash}.json.gz`, isStoredPage, notify)?.snapshot : undefined;
}

export function writeImage(root: string, hash: string, base64: string): void {
  if (isHash(hash)) writeStateFile(root, `${IMAGE_FOLDER}/${hash}.jpg`, Buffer.from(base64, 'base64'));
}

export function listFolder(root: string, folder: string): string[] {
  const place = statePath(root, folder);
  return fs.existsSync(place) ? fs.readdirSync(place) : [];
}

export function removeStateFile(root: string, name: string): void {
  assertInside(root, statePath(root, name, '..'));
  fs.rmSync(statePath(root, name), { force: true });
}

export function removeUnreferenced(root: string, folder: string, referenced: Set<string | undefined>): void {
  for (const name of listFolder(root, folder)) {
    if (referenced.has(name.replace(/\..*/, ''))) continue;
    const stats = fs.statSync(statePath(root, folder, name), { throwIfNoEntry: false });
    if (stats?.isFile() && Date.now() - stats.mtimeMs > GRACE_MS) removeStateFile(root, `${folder}/${name}`);
  }
}

function isStoredPage(data: unknown): data is { snapshot: Snapshot } {
  const nodes = (data as { snapshot?: Snapshot }).snapshot?.nodes;
  return Array.isArray(nodes) && (nodes[0] as { tag?: string } | undefined)?.tag === DOCUMENT_TAG;
}
