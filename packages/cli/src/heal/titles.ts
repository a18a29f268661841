import type { TestIdentity } from '@pw-heal/reporter/capture/capture';

/** A test in a sentence. Its project goes without saying when that is the project of the test `beside` it. */
export function titleOf({ titles, project }: TestIdentity, beside?: TestIdentity): string {
  return `"${titles.at(-1)}"${project && project !== beside?.project ? ` [${project}]` : ''}`;
}
