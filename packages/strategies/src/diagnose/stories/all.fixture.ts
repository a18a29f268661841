// Small before-and-after pages with known answers. The model is trained on them too, and the tests hold it to them.
import { onPage, type Story } from '../../case.fixture';
import { COLD_LOOKALIKES, WARM_LOOKALIKES } from './lookalikes.fixture';
import { PLAIN, PLAIN_WHEN_WARM } from './plain.fixture';
import { COLD_REDESIGNS, WARM_REDESIGNS } from './redesigns.fixture';
import { BUGS } from './regressions.fixture';

const entries = (prefix: string, stories: Record<string, Story>): [string, Story][] =>
  Object.entries(stories).map(([name, story]) => [`${prefix}: ${name}`, onPage(story)]);

const bothWays = (stories: Record<string, Story>): [string, Story][] => [
  ...entries('with a baseline', stories),
  ...entries('without a baseline', stories).map(([name, story]): [string, Story] => [
    name,
    { ...story, before: undefined },
  ]),
];

export const PLAIN_STORIES = new Map([...bothWays(PLAIN), ...entries('with a baseline', PLAIN_WHEN_WARM)]);

export const STORIES = new Map([
  ...PLAIN_STORIES,
  ...bothWays(BUGS),
  ...entries('with a baseline', { ...WARM_LOOKALIKES, ...WARM_REDESIGNS }),
  ...entries('without a baseline', { ...COLD_LOOKALIKES, ...COLD_REDESIGNS }),
]);
