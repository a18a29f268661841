// All that is taken from a reply is which candidate, and a yes or no. Its text is never shown, stored or run.
import { KnownError } from '@pw-heal/reporter/error';
import type { Reply } from './providers/provider';

export interface Answer {
  /** One of the question's `choices`, or null for "none". */
  choice: string | null;
  sure: boolean;
}

export function readAnswer({ text, ending }: Reply, choices: string[]): Answer {
  if (ending === 'refused')
    throw new KnownError('AI_REFUSED', 'The model refused to answer.', 'Repair that locator by hand.');
  if (ending === 'truncated')
    throw new KnownError('AI_TRUNCATED', "The model's reply was cut off.", 'Set ai.model to one that thinks less.');
  if (ending === 'unfinished')
    throw new KnownError(
      'AI_UNFINISHED',
      'The provider stopped the model before it had finished its reply.',
      'Run again, or set ai.model to another that supports structured output.',
    );
  const { choice, sure } = parse(text);
  if (choice === 'none') return { choice: null, sure: sure === true };
  const picked = choices.find((_, index) => choice === index + 1 || choice === String(index + 1));
  if (picked && typeof sure === 'boolean') return { choice: picked, sure };
  throw new KnownError(
    'AI_MALFORMED',
    'The model\'s reply was malformed: it named neither a candidate nor "none".',
    'Set ai.model to one that supports structured output.',
  );
}

function parse(text: string): { choice?: unknown; sure?: unknown } {
  // Some local models think aloud and fence their JSON, whatever they are asked.
  const json = text
    .replace(/^\s*<think>[^]*?<\/think>/, '')
    .trim()
    .replace(/^```(?:json)?|```$/g, '');
  try {
    return (JSON.parse(json) as object | null) ?? {};
  } catch {
    return {};
  }
}
