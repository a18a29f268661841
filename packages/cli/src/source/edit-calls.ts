import { allLinks, isLocator, isPattern, type Link, type LinkValue } from '@pw-heal/strategies/locator/link';
import { oneLine } from './one-line';
import { AWKWARDNESS, isRefusal, refuse, type Change, type Draft, type LinkDraft } from './change';
import { editBehind, isOptionsObject, refuseToDrop } from './edit-text';
import { holesOf, isDistinctive, isLocalTemplate, keepsMeaning, placeHoles, type Hole, type Target } from './holes';
import { contains, nameOf } from './syntax';
import { entriesOf, identity, purposeOf, recordedText, type Slot, type Trace, type Tracer } from './trace';
import type { Preference, Refusal } from './types';
import { varies } from './value';

export interface Planning {
  trace: Tracer;
  prefer: Preference | undefined;
}

/** The calls that new links are written in place of, or next to. */
export interface Setting {
  replaced: Trace[];
  /** Untouched links of the same expression, whose parameters are in scope. */
  neighbours: Trace[];
  /** Code for the page, from which a new nested locator starts. */
  page: () => string;
}

export interface Drafted {
  links: LinkDraft[];
  awkwardness: number;
  /** Edits to the constants that the new links go on reading. */
  changes: Change[];
}

interface OldSlot extends Slot {
  owner: Trace;
}

interface NewText extends Target {
  draft: Extract<Draft, { kind: 'text' }>;
  link: Link;
  key: string;
}

/** Writes links so that they use the expressions of the calls that they replace. */
export function draftLinks(links: Link[], setting: Setting, planning: Planning): Drafted | Refusal {
  const unused = new Set(setting.replaced.flatMap((trace) => slotsOf(trace, planning)));
  const texts: NewText[] = [];

  const draftValue = (link: Link, key: string, value: LinkValue): Draft => {
    const same = [...unused].find((slot) => canKeep(slot, link, key, value));
    if (same) {
      for (const slot of unused) if (slot === same || isInside(slot, same)) unused.delete(slot);
      return { kind: 'kept', node: same.value.node };
    }
    if (isLocator(value)) return { kind: 'locator', page: setting.page(), links: value.map(draftLink) };
    if (typeof value === 'number' || typeof value === 'boolean') return { kind: 'constant', value };
    const draft: NewText['draft'] = { kind: 'text', parts: [], ...(isPattern(value) && { flags: value.flags }) };
    const purpose = purposeOf(link.method, key);
    texts.push({ draft, link, key, purpose, text: recordedText(value), isPattern: isPattern(value) });
    return draft;
  };
  const draftLink = (link: Link): LinkDraft => ({
    method: link.method,
    entries: entriesOf(link).map(([key, value]) => [key, draftValue(link, key, value)]),
    unseen: [],
  });
  const drafts = links.map(draftLink);

  const refusal = carryUnseen(setting.replaced, drafts);
  if (refusal) return refusal;
  const changes = reuseStoredText(unused, texts, planning);
  const awkwardness = fillTexts([...unused], texts, setting, planning);
  return typeof awkwardness === 'number' ? { links: drafts, awkwardness, changes } : awkwardness;
}

/** A call's slots, and those of the locators that are written inside it. */
function slotsOf(owner: Trace, planning: Planning): OldSlot[] {
  return owner.slots.flatMap((slot) => {
    const inner = (isLocator(slot.recorded) ? slot.recorded : []).flatMap((link) => planning.trace(link) ?? []);
    const inline = inner.filter(({ call }) => contains(slot.value.node, call));
    return [{ ...slot, owner }, ...inline.flatMap((trace) => slotsOf(trace, planning))];
  });
}

function isInside(slot: OldSlot, outer: OldSlot): boolean {
  return contains(outer.value.node, slot.owner.call);
}

function canKeep(slot: OldSlot, link: Link, key: string, value: LinkValue): boolean {
  if (identity(slot.recorded) !== identity(value) || isOptionsObject(slot.value)) return false;
  if (typeof value === 'number' || typeof value === 'boolean') return slot.key === key;
  const [from, to] = [purposeOf(slot.owner.link.method, slot.key), purposeOf(link.method, key)];
  if ((from === 'role') !== (to === 'role')) return false;
  return (
    slot.value.kind === 'literal' || isLocator(value) || keepsMeaning({ ...slot, purpose: from, before: '' }, to, '')
  );
}

/** Options that the recording does not show can only go on to a call of the same method. */
function carryUnseen(replaced: Trace[], drafts: LinkDraft[]): Refusal | undefined {
  for (const { link, unseen, slots } of replaced) {
    const [first] = unseen;
    if (!first) continue;
    const heir = drafts.find((draft) => draft.method === link.method);
    const isPlain = unseen.every((node) => node.parent !== undefined && isNamedOption(node, heir));
    if (!heir || !isPlain || slots.some((slot) => isOptionsObject(slot.value)))
      return refuse('unfit', first, `The replacement has no place for the options \`${oneLine(first.getText())}\`.`);
    heir.unseen.push(...unseen);
  }
  return undefined;
}

function isNamedOption(node: Trace['unseen'][number], heir: LinkDraft | undefined): boolean {
  return 'properties' in node.parent && !heir?.entries.some(([key]) => key === nameOf(node));
}

/** `{ name: labels.picture }` stays when the role and the label both change, and the label is edited where it is. */
function reuseStoredText(unused: Set<OldSlot>, texts: NewText[], { prefer }: Planning): Change[] {
  const slots = [...unused].filter(({ owner, key }) => ['text', 'id'].includes(purposeOf(owner.link.method, key)));
  const [slot] = slots;
  if (slots.length !== 1 || slot?.value.kind !== 'reference' || typeof slot.recorded !== 'string') return [];
  const purpose = purposeOf(slot.owner.link.method, slot.key);
  const [text, ...others] = texts.filter((one) => one.purpose === purpose && !one.isPattern);
  if (!text || others.length || prefer === 'inline') return [];
  // An argument means the same in the new call only if it fills the same place.
  const isSamePlace = text.link.method === slot.owner.link.method && text.key === slot.key;
  const canWrap = text.text.includes(slot.recorded) && (prefer ?? (purpose === 'id' ? 'template' : '')) === 'template';
  if (varies(slot.value) && (!isSamePlace || canWrap)) return [];
  const outcome = editBehind(slot.value, text.text, { purpose, inPattern: false, prefer });
  if (isRefusal(outcome)) return [];
  text.draft.parts = [slot.value];
  texts.splice(texts.indexOf(text), 1);
  unused.delete(slot);
  return outcome;
}

/** Puts the expressions of the remaining slots into the new strings, and gives the awkwardness of what is left out. */
function fillTexts(slots: OldSlot[], texts: NewText[], setting: Setting, planning: Planning): number | Refusal {
  const holesIn = (slot: OldSlot): Hole[] =>
    isLocator(slot.recorded)
      ? []
      : holesOf(slot.value, purposeOf(slot.owner.link.method, slot.key), isPattern(slot.recorded), true);
  const isText = (slot: OldSlot): boolean => typeof slot.recorded === 'string' || slot.value.kind === 'joined';
  const own = slots.filter(isText).flatMap(holesIn);
  const nearby = [...setting.neighbours, ...setting.replaced]
    .flatMap((owner) => owner.slots.map((slot) => ({ ...slot, owner })))
    .filter((slot) => isText(slot) && !slots.some(({ value }) => value === slot.value) && !isOptionsObject(slot.value))
    .flatMap(holesIn)
    .filter((hole) => hole.isRequired && isDistinctive(hole.value.text))
    .map((hole) => ({ ...hole, isRequired: false }));
  const { parts, missing } = placeHoles([...own, ...nearby], texts);
  texts.forEach(({ draft }, index) => (draft.parts = parts[index] ?? []));

  const lost = [
    ...missing.filter((hole) => own.includes(hole)),
    ...slots.filter((slot) => !isText(slot)).flatMap(holesIn),
  ];
  const required = lost.find((hole) => hole.isRequired);
  if (required)
    return refuseToDrop(required.value, required.purpose === 'selector' && required.before + required.after === '');
  const nested = slots.find((slot) => dropsVaryingLocator(slot, planning));
  if (nested) return refuseToDrop(nested.value, false);
  const split = slots.find(({ ambiguous }) => ambiguous && !texts.some(({ text }) => text.includes(ambiguous)));
  if (split) return refuseAmbiguous(split);
  return lost.length || slots.some((slot) => isLocalTemplate(slot.value)) ? AWKWARDNESS.abandoned : 0;
}

export function refuseAmbiguous({ value }: Slot): Refusal {
  return refuse('unfit', value.node, `The values in \`${oneLine(value.node.getText())}\` cannot be told apart.`);
}

/** A nested locator that is a parameter, or is made from one somewhere else. */
function dropsVaryingLocator({ recorded, value }: OldSlot, { trace }: Planning): boolean {
  if (!isLocator(recorded)) return false;
  const outside = allLinks(recorded)
    .map(trace)
    .filter((one) => !one || !contains(value.node, one.call));
  return outside.length > 0 && ((value.kind === 'computed' && value.trail.varies) || outside.some(hasVaryingValue));
}

export function hasVaryingValue(trace: Trace | undefined): boolean {
  return trace?.slots.some((slot) => !isLocator(slot.recorded) && varies(slot.value)) ?? false;
}
