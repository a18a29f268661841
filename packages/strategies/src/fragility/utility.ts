const SIZE = '(?:\\d+(?:[./]\\d+)?|n\\d|px|auto|full|screen|min|max|fit|none|\\d?x[sl]|xx[sl]|sm|md|lg|base)';
const BREAKPOINT = '(?:(?:xs|sm|md|lg|xl|xxl)-)?';
const COLOUR =
  '(?:slate|gr[ae]y|zinc|neutral|stone|red|orange|amber|yellow|lime|green|emerald|teal|cyan|sky|blue|indigo|violet|' +
  'purple|fuchsia|pink|rose|white|black|transparent|current|inherit|primary|secondary|success|danger|destructive|' +
  'warning|info|light|dark|muted|accent|body|foreground|background|card|popover|border)';
const ALIGNMENT = '(?:start|end|center|between|around|evenly|stretch|baseline|left|right|top|bottom|middle|justify)';

// Each prefix takes only the values of its scale, so that `text-editor`, `top-bar` and `order-summary` stay names.
const UTILITY = new RegExp(
  `^!?-?(?:${[
    `(?:[mp][trblxyse]?|g[xy]?|gap(?:-[xy])?|space-[xy]|(?:min-|max-|v|m)?[wh]|size|inset(?:-[xy])?)-${BREAKPOINT}${SIZE}`,
    `(?:top|right|bottom|left|z|order|basis|opacity|leading|duration|delay|scale|rotate|translate-[xy]|line-clamp|fs|lh)-${SIZE}`,
    `(?:col|offset|row-cols|grid-cols|grid-rows|col-span|row-span|col-start|col-end)-${BREAKPOINT}(?:offset-)?${SIZE}`,
    `(?:text|bg|border|ring|fill|stroke|from|via|to|divide)-${COLOUR}(?:-(?:\\d+|foreground|subtle|emphasis))?(?:/\\d+)?`,
    `text-${BREAKPOINT}(?:${SIZE}|${ALIGNMENT}|nowrap|wrap|truncate|ellipsis|uppercase|lowercase|capitalize)`,
    `(?:items|justify|self|align|place|float|pull)-(?:(?:items|content|self)-)?${BREAKPOINT}${ALIGNMENT}`,
    `(?:rounded|border|shadow|ring|divide)(?:-(?:[trblxyse]{1,2}|${ALIGNMENT}))?(?:-(?:${SIZE}|circle|pill|solid|dashed))?`,
    `flex-${BREAKPOINT}(?:row|col|column|wrap|nowrap|fill|grow|shrink|${SIZE})(?:-(?:reverse|\\d))?`,
    `d-${BREAKPOINT}(?:none|block|flex|grid|inline(?:-\\w+)?)`,
    '(?:font|fw|font-weight)-(?:thin|light|normal|medium|semibold|bold|extrabold|black|mono|sans|serif)',
    '(?:overflow(?:-[xy])?)-(?:auto|hidden|scroll|visible|clip)',
    '(?:position-)?(?:absolute|relative|fixed|sticky|static)',
    '(?:cursor|whitespace|pointer-events|tracking|animate)-[a-z-]+',
    '(?:grow|shrink)(?:-0)?',
    'transition(?:-(?:all|colors|opacity|transform))?',
    'inline(?:-(?:block|flex|grid))?',
    'flex|grid|block|hidden|container(?:-fluid)?|row|col|clearfix|truncate|uppercase|lowercase|capitalize|italic',
    'underline|sr-only|visually-hidden|outline-none|select-none|object-cover|object-contain',
    '[a-z-]+-\\[.+\\]',
  ].join('|')})$`,
);

/** Whether the class sets one style (spacing, layout, colour, type), as in Tailwind and Bootstrap, and names nothing. */
export function isUtilityClass(name: string): boolean {
  // Only utility frameworks put a variant such as `md:` or `hover:` in front of a class.
  return name.includes(':') || UTILITY.test(name.startsWith('tw-') ? name.slice(3) : name);
}
