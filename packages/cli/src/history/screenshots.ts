import fs from 'node:fs';
import path from 'node:path';
import { STATE_FOLDER, assertInside, sha256, statePath, writeStateFile } from '@pw-heal/reporter/store/files';

const FOLDER = 'history/screenshots';
const NAME = /^[0-9a-f]{64}\.jpg$/;
const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);

/** The HTML report embeds them all, so this also keeps it small enough to mail. */
export const MAX_SCREENSHOT_BYTES = 15_000_000;

/** Copies a screenshot out of the run's folder, which the next test run replaces. Returns the copy's path. */
export function keepScreenshot(root: string, file: string): string | undefined {
  const image = readJpeg(path.resolve(root, file));
  if (!image) return undefined;
  const name = `${FOLDER}/${sha256(image)}.jpg`;
  // Written even when it is there already: its date decides what is dropped first.
  writeStateFile(root, name, image);
  return `${STATE_FOLDER}/${name}`;
}

/** History may come from a shared cache, so it can name only files in its own folder. */
export function readScreenshot(root: string, file: string): Buffer | undefined {
  const name = path.posix.basename(file);
  return NAME.test(name) ? readJpeg(statePath(root, FOLDER, name)) : undefined;
}

export function pruneScreenshots(root: string): void {
  const folder = statePath(root, FOLDER);
  if (!fs.existsSync(folder)) return;
  assertInside(root, folder);
  const newestFirst = fs
    .readdirSync(folder)
    .filter((name) => NAME.test(name))
    .flatMap((name) => {
      const stats = fs.statSync(path.join(folder, name), { throwIfNoEntry: false });
      return stats ? [{ name, size: stats.size, time: stats.mtimeMs }] : [];
    })
    .sort((a, b) => b.time - a.time);
  let bytes = 0;
  for (const { name, size } of newestFirst) {
    bytes += size;
    if (bytes > MAX_SCREENSHOT_BYTES) fs.rmSync(path.join(folder, name), { force: true });
  }
}

function readJpeg(file: string): Buffer | undefined {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  const image = fs.readFileSync(file);
  return image.subarray(0, JPEG_START.length).equals(JPEG_START) ? image : undefined;
}
