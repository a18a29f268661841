import path from 'node:path';
import { relativePath } from '@pw-heal/reporter/store/files';
import { repositoryTop } from '../files/folders';

/** Code hosts want paths from the top of the repository, and the Playwright config may sit deeper. */
export function repositoryPaths(root: string): { top: string; fromTop: (file: string) => string } {
  const top = repositoryTop(root);
  return { top, fromTop: (file) => relativePath(top, path.resolve(root, file)) };
}
