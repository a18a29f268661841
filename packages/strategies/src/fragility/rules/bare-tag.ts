import type { Rule } from '../rule';
import { HOLE, identifies } from '../subject';

const ONE_TO_A_PAGE = new Set(['html', 'head', 'body', 'title', 'main', 'h1']);
const MEANINGLESS = new Set(['div', 'span', 'i', 'b', 'p']);

export const bareTag: Rule = {
  id: 'bare-tag',
  problem: 'only a tag name says which element is meant, so the next one of its kind matches too.',
  instead: 'Use getByRole() with a name, or a test id.',
  find: ({ target, isScoped }) => {
    const name = target.find((one) => one.kind === 'tag')?.name;
    if (!name || name.includes(HOLE) || ONE_TO_A_PAGE.has(name)) return [];
    // Every div around a text contains it, so `hasText` does not pick one out.
    const others = target.filter((one) => !(name === 'div' && one.kind === 'text' && one.source === 'inside'));
    if (others.some(identifies)) return [];
    // A custom element's name says what it is, and so does the input or the row of a known container.
    return name.includes('-') || (isScoped && !MEANINGLESS.has(name)) ? [] : [name];
  },
};
