import type { PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { fingerprintOf } from './fingerprint';

const LONGEST_QUOTE = 60;

export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1).toWellFormed()}…` : text}"`;
}

/** An element in a few words: `button "Sign in"`. */
export function describeElement(element: PageElement): string {
  const { tag, attrs, classes } = element;
  const [label] = fingerprintOf(element).labels;
  if (label) return `${roleOf(element) || `<${tag}>`} ${quote(label)}`;
  return `<${tag}${attrs.id ? ` id=${quote(attrs.id)}` : classes[0] ? ` class=${quote(classes[0])}` : ''}>`;
}
