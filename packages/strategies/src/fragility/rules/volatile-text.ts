import type { Rule } from '../rule';

const MONTH =
  '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\.?';
const COUNTED =
  '(?:items?|results?|products?|rows?|records?|entries|files?|users?|members?|messages?|comments?|reviews?|notifications?|orders?|tasks?|errors?|selected|unread|new|left|remaining|more|found)';

const VOLATILE = new RegExp(
  [
    // Dates and times.
    '\\b\\d{4}-\\d\\d-\\d\\d',
    '(?<![\\d.])\\d\\d?([/.])\\d\\d?\\1(?:19|20)\\d\\d\\b',
    '\\b\\d\\d?/\\d\\d?/\\d\\d\\b',
    `\\b${MONTH} \\d{1,4}\\b`,
    `\\b\\d\\d?(?:st|nd|rd|th)? ${MONTH}(?![a-z])`,
    '\\b\\d\\d?:\\d\\d\\b',
    '\\b\\d+ ?[a-z]+ ago\\b',
    '© ?\\d{4}',
    // Prices and shares.
    '\\p{Sc} ?\\d',
    '\\d ?(?:\\p{Sc}|%|(?:usd|eur|gbp)\\b)',
    // Counts.
    '\\(\\d+\\)',
    `\\b\\d+ ${COUNTED}\\b`,
    '\\b\\d+ of \\d+\\b',
    // Timestamps and ids that a database handed out.
    '\\d{6}',
    '\\b[\\da-f]{8}-[\\da-f]{4}-',
  ].join('|'),
  'iu',
);

export const volatileText: Rule = {
  id: 'volatile-text',
  problem: 'holds a date, a count, a price or an id, which changes with the data.',
  instead: 'Match the fixed words, or use a pattern, and check the value with toHaveText().',
  find: ({ texts }) => texts.filter((text) => VOLATILE.test(text)).map((text) => `"${text}"`),
};
