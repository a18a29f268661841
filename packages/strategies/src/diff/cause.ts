// The line of the app's change that explains a failure.
import { plainText } from '../find/clues';
import type { Search } from '../find/search';
import type { PageElement } from '../snapshot/page';
import { isShown, wantedAsText } from './bearers';
import { threadTo } from './evidence';
import { leadsTo, threadsOf, type Thread } from './follow';
import { isNaming, isStyle, type Literal } from './piece';

export interface SourceCause {
  /** "test id renamed". */
  change: string;
  file: string;
  line: number;
  /** The string that the change took away, where it stood. */
  lost?: Pick<Literal, 'file' | 'raw'>;
}

/** `elements` is the repair, when there is one. */
export function causeOf(search: Search, elements: PageElement[] | undefined): SourceCause | undefined {
  const { trail, matched } = search;
  if (matched.length) return changeOnMatch(search, matched);
  const broken = trail?.threads.filter(({ clue, isLost }) => isLost && !clue.isAlive) ?? [];
  const thread = elements
    ? threadTo(search, elements)
    : (broken.find(({ bearers }) => bearers.length) ?? trail?.removal ?? (broken.length === 1 ? broken[0] : undefined));
  return thread ? describe(thread) : changeOnMatch(search, elements);
}

/** The source still has the locator's strings: the expected text is what changed, or the rest of the element's markup. */
function changeOnMatch(
  { problem: { call, diff }, clues, trail, matched }: Search,
  elements: PageElement[] | undefined,
): SourceCause | undefined {
  const expected = (call.expectedText ?? []).flatMap((rule) => {
    const condition = { kind: 'text', source: 'inside', rule } as const;
    const clue = {
      condition,
      place: 'target' as const,
      words: [],
      isAlive: false,
      text: { rule, plain: plainText(rule.value) },
    };
    return diff ? threadsOf(clue, wantedAsText(rule), diff.trace, clues) : [];
  });
  const reworded = expected.find((thread) => thread.isLost && matched.some((one) => leadsTo(thread, one)));
  if (reworded) return describe(reworded);
  const isOwn = (thread: Thread): boolean =>
    thread.clue.place === 'target' && (elements ?? thread.bearers).some((one) => leadsTo(thread, one));
  const own = trail?.threads.filter(isOwn) ?? [];
  const [only, other] = new Set(own.map(({ trace }) => trace.now));
  const isChanged = own.some(({ trace }) => (trace.link().likeness ?? 1) < 0.999);
  return only && !other && isChanged && matched.length < 2
    ? { change: 'element changed', file: only.file, line: only.line }
    : undefined;
}

function describe({ clue: { condition, text }, trace: { old, literal, now } }: Thread): SourceCause {
  const lost = { file: literal.file, raw: literal.raw };
  if (!now) return { change: 'element removed', file: old.file, line: old.isTag ? old.line : literal.line, lost };
  const attribute = condition.kind === 'attribute' ? condition.name : condition.kind;
  const noun = text
    ? 'text'
    : attribute !== 'id' && attribute !== 'name' && isNaming(attribute)
      ? 'test id'
      : attribute;
  const partsOf = ({ slot, value }: Literal): string[] => (isStyle(slot) ? value.split(' ') : [value]);
  const known = new Set(old.literals.flatMap(partsOf));
  const fresh = now.literals.filter((one) => partsOf(one).some((part) => !known.has(part)));
  const successor =
    fresh.find(({ slot, file }) => slot === literal.slot && file === literal.file) ??
    fresh.find(
      (one) =>
        one.slot === literal.slot || !now.isTag || (text ? isShown(one) : isStyle(one.slot) && isStyle(literal.slot)),
    );
  const { file, line } = successor ?? now;
  return { change: `${noun} ${successor ? (text ? 'changed' : 'renamed') : 'removed'}`, file, line, lost };
}
