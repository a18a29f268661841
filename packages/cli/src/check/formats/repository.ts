import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '@pw-heal/reporter/store/files';

/** Code hosts want paths from the top of the repository, and the Playwright config may sit deeper. */
export function repositoryPaths(root: string): { top: string; fromTop: (file: string) => string } {
  let top = root;
  while (!fs.existsSync(path.join(top, '.git')) && top !== path.dirname(top)) top = path.dirname(top);
  if (!fs.existsSync(path.join(top, '.git'))) top = root;
  return { top, fromTop: (file) => relativePath(top, path.resolve(root, file)) };
}
