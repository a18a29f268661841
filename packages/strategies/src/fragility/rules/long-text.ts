import type { Rule } from '../rule';

/** Labels and headings are shorter than this; sentences are not. */
const MAX_LENGTH = 50;

export const longText: Rule = {
  id: 'long-text',
  problem: 'an edit to any word of the text breaks it.',
  instead: 'Match a short, distinctive part, or find the element by role and check its text with toContainText().',
  find: ({ texts }) => texts.filter(({ length }) => length > MAX_LENGTH).map(({ length }) => `${length} characters`),
};
