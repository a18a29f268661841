/**
 * Evidence is counted in log-odds: each point makes "this is the element" about e times likelier, and independent
 * pieces add up. The weights say how seldom two different elements agree on a thing, and how often one element keeps
 * it through a redesign.
 */
export const REMEMBERED = {
  /** A test id, id or name is chosen to be unique, so the same one is nearly proof. */
  sameName: 5,
  /** An href or data value is unique in practice, but two controls may share it. */
  sameKey: 3,
  /** `new-order` and `orders-create`. */
  similarName: 3.5,
  /** Both have a name and the two share no word. Mild, since renames are why we are here. */
  differentName: -1,
  /** `row-3` and `row-4`, `export` and `import`: siblings, not a rename. */
  contraryName: -4,
  /** Telling words that moved between class, id and label. */
  movedWords: 1.5,
  /** What people read changes less often than markup does. */
  sameLabel: 5,
  differentLabel: -2.5,
  /** Text that is not a control's is often data, and data changes between runs. */
  differentData: -1,
  /** "12 items" and "15 items". */
  sameShape: 2.5,
  /** Only one of the two has a label. */
  labelOnOneSide: -0.5,
  sameKind: 1.5,
  /** A field never becomes a link. */
  incompatibleKind: -4,
  /** Markup often gains or loses its semantics: a div becomes a button. */
  changedKind: -0.5,
  sameTag: 0.5,
  sameInputType: 0.5,
  /** Weighted by how rare each class word is on the page. */
  style: 3.5,
  path: 2.5,
  /** Layouts shift, so only a little. */
  box: 1,
  /** For each side. */
  neighbours: 1.75,
  section: 1,
  /** The second of three alike, and there are still three. */
  placeAmongTwins: 2,
} as const;

export const READ = {
  /** A condition of the locator holds as written. */
  holds: 1,
  /** The condition holds for other elements, so it was not renamed, and this one fails it. */
  holdsElsewhere: -1.5,
  /** A word that says what the element is for, such as "checkout". */
  tellingWord: 2.5,
  /** A word that says how it is built, such as "wrapper". */
  genericWord: 0.5,
  /** One of its names has all the telling words and no others. */
  sameWords: 1.5,
  /** A word found on an ancestor or in a heading counts for this share. */
  nearby: 0.5,
  /** So does a word for which the markup has another: "toast" for "alert". */
  otherName: 0.6,
  /** The locator asks for a test id, and the element has one. Apps rename them more often than they drop them. */
  hasTestId: 1.5,
  /** The words of an id are in an id again, not merely somewhere on the element. */
  sameAttribute: 1,
  sameText: 5,
  sameKind: 1,
  incompatibleKind: -4,
  /** It alone makes the statement that the assertion expects, such as "12 jars left". */
  soleStatement: 1.5,
  /** A word from a variable's name. These only break ties. */
  sourceName: 0.6,
  /** The variable is named just as the control is labelled: `rememberMe`. */
  sourceLabel: 4,
} as const;

export const SHARED = {
  /** The part of the chain that still matches holds the element, or does not. */
  inScope: 1.5,
  outOfScope: -2,
  /** It sits right beside the text that the locator uses to pick it out. */
  byAnchorText: 4,
  /** With a baseline: for each condition of the locator's last step that it still meets, up to two. */
  stillHolds: 0.75,
  /** With a baseline: it has the telling words of the locator's names for it. */
  keepsNames: 1,
  /** The same, for an element that had no label. */
  keepsOnlyNames: 4,
  /** One of the several that the locator matches now. */
  amongMatches: 2.5,
  /** It has the value that the assertion expects. */
  expectedValue: 2.5,
  /** Many lists have the same length, so a count says less. */
  expectedCount: 1,
  hidden: -2,
} as const;

/** The score at which a candidate is as likely right as wrong, and how many points make that e times surer. */
export const EVEN_ODDS = { remembered: { score: 4.5, spread: 1.2 }, read: { score: 1.75, spread: 0.9 } } as const;

/** The same for its lead over the runner-up. */
export const EVEN_LEAD = { lead: 0.3, spread: 0.5 } as const;

/** Ceilings on confidence. Those below 0.8 keep a repair for review at the default threshold. */
export const CEILING = {
  /** No evidence is complete. */
  remembered: 0.99,
  /** Without a baseline, nothing shows that a lookalike was not always there. */
  read: 0.93,
  /** Sound as a rule, but not for a pipeline that nobody watches. */
  likely: 0.86,
  /** It may as well be a new control in the old one's place. */
  doubtful: 0.65,
  /** The same, with not a word in common. */
  tossUp: 0.5,
  /** Something that the locator asks for is missing. */
  unlikely: 0.35,
} as const;
