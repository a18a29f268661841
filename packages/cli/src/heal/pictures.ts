// Which screenshot shows a finding. Taking one costs more than the search, so they are shared where they can be.
import type { Screenshot } from '@pw-heal/reporter/capture/capture';
import { testKey } from '@pw-heal/reporter/store/run';
import type { Box } from '../api/types';
import type { Subject } from './subject';

export interface Pictures {
  /** Gives the subject an earlier screenshot that shows its element. Returns whether it still needs one. */
  share: (subject: Subject) => boolean;
  keep: (subject: Subject, screenshot: Screenshot) => void;
}

export function openPictures(): Pictures {
  const asked = new Set<string>();
  const taken = new Map<string, Screenshot>();
  // A form looks much the same from one field to the next.
  const viewKey = ({ test, use, verdict }: Subject): string =>
    JSON.stringify([testKey(test), use.route, verdict.problem()?.snapshot.nodes.length]);
  return {
    share(subject) {
      const [screenshot, box] = [taken.get(viewKey(subject)), subject.verdict.best?.box];
      if (screenshot && box && isInView(box, screenshot)) subject.picture ??= { screenshot, box };
      const isFirst = !asked.has(subject.id);
      asked.add(subject.id);
      return isFirst && !subject.picture;
    },
    keep(subject, screenshot) {
      taken.set(viewKey(subject), screenshot);
      subject.picture = { screenshot, box: subject.verdict.best?.box };
    },
  };
}

export function isInView(box: Box, { area: [, top, , height] }: Screenshot): boolean {
  return box.y < top + height && box.y + box.height > top;
}
