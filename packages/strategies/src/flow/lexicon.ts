// The English that a detour reads. In another language it relies on markup, and neither confirms nor rewords.
import { list, REFUSALS } from '../words/lexicon';

/** A label that starts or ends with one of these promises to show more. */
export const DISCLOSING_LABELS = new Set(
  list('more menu option action advanced additional expand detail filter settings tool overflow optional other manage'),
);

/** The same among the names in a control's markup, and its icon's. */
export const DISCLOSING_PARTS = new Set(
  list(`more kebab ellipsis meatball dot overflow hamburger burger chevron caret dropdown accordion collapse collapsible
    disclosure expander drawer offcanvas tab`),
);

/** How the answer that goes ahead starts, when it does not repeat the command. */
export const AGREEMENTS = new Set(list('yes ok confirm continue sure accept'));

/** A dialog that says one of these is not asking for a mere yes. */
export const OBSTACLES = new Set(
  list('anyway retry conflict exceed exceeded blocked locked insufficient upgrade already'),
);
export const CHARGES = new Set(list('charge charged fee billed cost penalty surcharge refundable forfeit forfeited'));
export const LOSSES = new Set(
  list(`delete deleted lose lost erase erased discard discarded overwrite overwritten replace replaced cancelled revoked revoke wiped
    destroyed terminated unpublished`),
);

/** In order, from nought. */
export const NUMBER_WORDS = list('zero one two three four five six seven eight nine ten eleven twelve');
export const UNITS = new Set(
  list(`second minute hour day week month year daily weekly monthly yearly today tomorrow yesterday hundred thousand million
    half twice kb mb gb kg km`),
);

/** Words that say how something has ended, or how far it holds, beside the participles and states. */
export const OUTCOMES = new Set(
  list(`sent paid sold lost held hold kept left made put shut withdrawn given taken chosen hidden due draft review queue
    ready free full empty all some every only partial partially almost will may might must should soon later still
    required optional but except unless until`),
);

/** A plain button that starts with one of these does something, whatever else it says. */
export const ACTING_VERBS = new Set(
  list(`save send submit apply add update export download import upload print copy duplicate approve accept reject decline
    confirm run start stop sync refresh retry mark post book order sign login register subscribe unsubscribe generate`),
);

export const WAYS_OUT = new Set([...REFUSALS, ...list('stay abort')]);

/** Beside a loss, these say that it goes further than the thing itself. */
export const WIDENINGS = /\b(and|all|its|their|every\w*|any|too|as well|along|including|other)\b/i;

/** Words that come and go as a message is reworded. */
export const LIGHT_WORDS = new Set(
  list(
    'found yet matching match available currently just right there thank great in on from into can we re ve anything',
  ),
);
