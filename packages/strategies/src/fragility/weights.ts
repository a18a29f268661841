export interface Weight {
  points: number;
  /** Added for each further place where the rule applies, up to MAX_REPEATS of them. */
  repeat?: number;
}

export const MAX_REPEATS = 3;

/** Points order the rules by how ordinary the change that breaks the locator is. They are judgement, not a fit. */
export const WEIGHTS = {
  /** Playwright throws on it, so it is broken already. */
  'invalid-selector': { points: 100 },
  /** Any wrapper added anywhere above the element breaks it. */
  'absolute-xpath': { points: 80 },
  /** A rebuild or a dependency update breaks it, with no change to the app's source. */
  'generated-class': { points: 70, repeat: 5 },
  /** Breaks when something else renders first. Below classes, since some numbered ids are written by hand. */
  'generated-id': { points: 60, repeat: 5 },
  /** Every restyle breaks it, and unrelated elements share these classes. */
  'utility-class': { points: 50, repeat: 5 },
  /** After a reorder it finds another element without failing, which is worse than finding none. */
  position: { points: 45, repeat: 10 },
  /** The data changes by itself, though seeded test data often does not. */
  'volatile-text': { points: 35 },
  /** Depends on the viewport, the fonts and the styles; Playwright has deprecated these. */
  'layout-selector': { points: 35 },
  /** Any restyle breaks it. */
  'inline-style': { points: 45 },
  /** One new wrapper breaks it. */
  'parent-hop': { points: 30, repeat: 10 },
  /** The same, but often used within one small component. */
  structure: { points: 25, repeat: 10 },
  /** Renamed in redesigns and library upgrades, by people who cannot see that a test needs it. */
  'styling-class': { points: 25, repeat: 5 },
  /** A second element of the kind makes it ambiguous. */
  'bare-tag': { points: 25 },
  /** Often only hides duplicates that are all as good as each other, so milder than an index. */
  'first-or-last': { points: 20, repeat: 5 },
  /** Each step is one more thing that has to stay as it is. */
  'long-chain': { points: 20, repeat: 5 },
  /** Not fragile in itself, but tied to the markup and blind to shadow roots. */
  xpath: { points: 20 },
  /** The more words, the likelier that an edit touches one. */
  'long-text': { points: 20 },
  /** As a bare tag, but it survives a change of markup. */
  'unnamed-role': { points: 15 },
  /** Usually stable, but nothing tells a developer that a test depends on it. */
  'markup-attribute': { points: 10 },
  /** Enough to rank `getByRole()` above the CSS that spells out the same thing. */
  'raw-css': { points: 5 },
  /** Recommended for static content, but the same words may turn up elsewhere on the page. */
  'text-only': { points: 5 },
} as const satisfies Record<string, Weight>;

export type RuleId = keyof typeof WEIGHTS;
