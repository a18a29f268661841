import type { Rule } from '../rule';
import { HOLE, identifies, isScoped, targetConditions } from '../subject';

const ONE_TO_A_PAGE = new Set(['html', 'head', 'body', 'title', 'main', 'h1']);
const MEANINGLESS = new Set(['div', 'span', 'i', 'b', 'p']);

export const bareTag: Rule = {
  id: 'bare-tag',
  problem: 'only a tag name says which element is meant, so the next one of its kind matches too.',
  instead: 'Use getByRole() with a name, or a test id.',
  find: (subject) => {
    const conditions = targetConditions(subject);
    const name = conditions.find((one) => one.kind === 'tag')?.name;
    if (!name || name.includes(HOLE) || ONE_TO_A_PAGE.has(name) || conditions.some(identifies)) return [];
    // A custom element's name says what it is, and so does the input or the row of a known container.
    return name.includes('-') || (isScoped(subject) && !MEANINGLESS.has(name)) ? [] : [name];
  },
};
