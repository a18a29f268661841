// Which screenshot shows a finding. Taking one costs more than the search, so a page gets one for all its findings.
import type { Screenshot } from '@pw-heal/reporter/capture/capture';
import { testKey } from '@pw-heal/reporter/store/run';
import type { Box } from '../../types';
import type { Context } from '../context';
import { isBroken, type Broken, type Picture } from '../finding';
import type { State } from '../state';

/** An earlier screenshot that shows the element or, failing that, its very page. */
export function pictureFor(context: Context, { findings }: State, finding: Broken): Picture | undefined {
  const [view, box] = [viewOf(context, finding), finding.verdict.best?.box];
  const isSamePage = ({ problem }: Broken): boolean => problem.page === finding.problem.page;
  const alike = [...findings.values()]
    .filter(isBroken)
    .filter((one) => one.picture && (isSamePage(one) || one.picture.view === view));
  const best =
    alike.find(({ picture }) => picture && box && isInView(box, picture.screenshot)) ?? alike.find(isSamePage);
  return best?.picture && { ...best.picture, box };
}

export function wantsScreenshot({ project }: Context, { findings }: State, { id }: Broken): boolean {
  return (
    project.settings.screenshots && ![...findings.values()].some((one) => one.id === id && isBroken(one) && one.picture)
  );
}

/** A form looks much the same from one field to the next. */
export function viewOf({ pages }: Context, { test, use, problem }: Broken): string {
  return JSON.stringify([testKey(test), use.route, pages.load(problem.page)?.nodes.length]);
}

export function isInView(box: Box, { area: [, top, , height] }: Screenshot): boolean {
  return box.y < top + height && box.y + box.height > top;
}
