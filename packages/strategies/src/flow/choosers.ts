// The controls that offer a choice, whatever they are made of: a select, a list that opens, or a group of radios.
import { fingerprintOf, markupWordsOf } from '../fingerprint/fingerprint';
import { isControl, isStandIn, kindOf } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { unitOf } from '../fingerprint/unit';
import { labelElements, nameOf } from '../snapshot/name';
import { byId, closest, contains, descendants, textOf, type Page, type PageElement } from '../snapshot/page';
import { isDisabled, roleOf } from '../snapshot/role';
import { isShown } from './shown';

export interface Chooser {
  form: 'select' | 'list' | 'group';
  element: PageElement;
  captions: string[];
  /** None for a list, until it is opened. */
  options: PageElement[];
}

const OPTION = /^(option|radio|menuitemradio)$/;

export function choosersOn({ elements }: Page): Chooser[] {
  const selects = elements.filter((one) => one.tag === 'select' && isShown(one) && !isStandIn(one));
  const lists = elements.filter(
    (one) =>
      one.tag !== 'select' &&
      isShown(one) &&
      (roleOf(one) === 'combobox' || /^(listbox|menu|true)$/.test(one.attrs['aria-haspopup'] ?? '')),
  );
  const members = elements.filter((one) => isMember(one) && [one, ...labelElements(one), unitOf(one)].some(isShown));
  const groups = new Set(members.flatMap((one) => groupOf(one) ?? []));
  return [...selects, ...lists, ...groups].filter((one) => !isDisabled(one)).map(chooserAt);
}

/** The chooser that an element of the old page was, or was an option of. */
export function chooserOf(element: PageElement): Chooser | undefined {
  const control =
    element.tag === 'select'
      ? element
      : [
          element,
          ...fingerprintOf(element).unit.page.elements.slice(unitOf(element).order, unitOf(element).end + 1),
        ].find(isMember);
  const holder = control?.tag === 'select' ? control : control && groupOf(control);
  return holder && chooserAt(holder);
}

function chooserAt(element: PageElement): Chooser {
  const isSelect = element.tag === 'select';
  const options = descendants(element).filter((one) => (isSelect ? one.tag === 'option' : isMember(one)));
  const isGroup = !isSelect && options.length > 1 && kindOf(element) !== 'choice' && !element.attrs['aria-haspopup'];
  const { labels, before } = fingerprintOf(element);
  const labelledBy = (element.attrs['aria-labelledby'] ?? '')
    .split(' ')
    .flatMap((id) => byId(element, id) ?? [])
    .map(textOf);
  const isLabelled = [element, ...descendants(element)].some(
    (one) => labelElements(one).length > 0 || one.attrs['aria-label'],
  );
  const named = closest(
    element,
    (at) => at.end - at.order < 4 * (element.end - element.order + 8) && /group$/.test(roleOf(at)),
  );
  const lead = marksInside(element).find((mark) => !options.some((one) => labelOf(one) === mark.text))?.text;
  const captions = isGroup
    ? [(named && nameOf(named)) || element.attrs.label || lead || before[0]]
    : [
        ...labels,
        ...labelledBy,
        ...descendants(element)
          .filter(isControl)
          .flatMap((one) => fingerprintOf(one).labels),
        isLabelled ? undefined : before[0],
      ];
  return {
    form: isSelect ? 'select' : isGroup ? 'group' : 'list',
    element,
    captions: captions.filter((one): one is string => !!one),
    options: isSelect || isGroup ? options : [],
  };
}

export function labelOf(option: PageElement): string {
  return option.tag === 'option' ? textOf(option) : nameOf(option) || (fingerprintOf(option).labels[0] ?? '');
}

export function isOption(element: PageElement): boolean {
  return OPTION.test(roleOf(element)) || roleOf(element) === 'menuitem' || markupWordsOf(element).has('option');
}

function isMember(element: PageElement): boolean {
  return (
    element.tag !== 'option' &&
    (OPTION.test(roleOf(element)) || (isControl(element) && 'aria-pressed' in element.attrs))
  );
}

function groupOf(member: PageElement): PageElement | undefined {
  const isPeer = (one: PageElement): boolean =>
    !contains(one, member) && isMember(one) && roleOf(one) === roleOf(member) && one.attrs.name === member.attrs.name;
  return closest(member, (at) => at !== member && descendants(at).some(isPeer));
}
