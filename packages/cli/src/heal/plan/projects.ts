// A definition is shared by all of a config's projects: its browsers, viewports and locales.
import type { Context } from '../context';
import { isBroken, type Broken } from '../finding';
import type { State } from '../state';
import { isRepaired } from './fit';
import type { Repair } from './repair';

/** The broken uses that one of the state's repairs reaches, in the projects where it mends none. */
export function leftInOtherProjects(context: Context, state: State, repair: Repair): Broken[] {
  const broken = [...state.findings.values()].filter(isBroken);
  if (broken.every(({ test }) => test.project === broken[0]?.test.project)) return [];
  const reached = broken.filter(({ use }) => repair.rewrite(use.locator));
  const mended = new Set(reached.filter((one) => isRepaired(context, state, one)).map(({ test }) => test.project));
  return reached.filter(({ test }) => !mended.has(test.project));
}
