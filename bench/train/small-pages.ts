// Pages of a few elements, written by chance. Captured pages are large and styled, and a model that had seen only those
// would not know what to make of a plain form.
import { snapshotFromHtml } from '@pw-heal/strategies/snapshot/html';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Random } from './random';

const list = (text: string): string[] => text.split(/\s*[|\n]\s*/).filter(Boolean);

/** Each line holds controls that stand side by side in apps, and that must not be taken for one another. */
const ACTIONS = `
  Save, Save draft, Save and close, Cancel | Send invoice, Send reminder, Print invoice | Close, Cancel, Confirm, OK
  Add to cart, Add to wishlist, Buy now | Export CSV, Export PDF, Export all, Download | Sign in, Sign up, Help
  Edit, Delete, Duplicate, Share | Next, Previous, Skip, Finish | Add member, Add team, Invite member | Go, Print, Copy
  Clear, Clear filters, Reset password, Apply | Submit order, Cancel order, Track order | Search, Filter, Sort, Refresh
  Approve, Comment, Archive | Pay, Pay later, Checkout | New report, New folder, Upload file | Load more, Show details
  Speichern, Abbrechen, Entwurf speichern | Enregistrer, Annuler, Imprimer | Guardar, Enviar, Enviar copia`;
const FIELDS = `
  First name, Last name, Email | Username, Password, Confirm password | Street, City, Postcode | Title, Description, Tags
  Card number, Card holder, Expiry date | Search products, Search orders | Quantity, Unit price, Coupon code
  Work email, Personal email, Phone | Start date, End date | Weight, Height, Width | Vorname, Nachname, Firma`;
const TOGGLES = 'Newsletter, Gift wrap, Remember me | Email alerts, Text alerts | Accept terms, Accept marketing';
const FIGURES =
  'Total, Subtotal, Tax | Open orders, Closed orders | Cart count, Wishlist count | Balance, Credit limit';
const NOTICES =
  'Profile saved | Order placed | Your message was sent | 3 items added | Welcome back | Changes are live';
const TITLES = 'Account | Orders | Settings | Checkout | Team | Shop | Reports | Delivery | Billing';
const RECORDS = 'Blue mug | Linen apron | Oak spoon | Order 1001 | Order 1002 | Order 1003 | Night shift | Spring sale';

export function smallPage(random: Random): Snapshot {
  const some = (groups: string): string[] => {
    const [first = '', ...rest] = random
      .pick(list(groups))
      .split(', ')
      .map((label) => ({ label, order: random.number() }))
      .sort((a, b) => a.order - b.order)
      .map(({ label }) => label);
    return [first, ...rest.filter(() => random.chance(0.6))];
  };
  const naming = random.pick(['id', 'id', 'class', 'data-testid', 'none', 'numbered']);
  const style = random.pick(['', '', 'btn']);
  let count = 0;
  const takenBy = new Map<string, string>();
  const names = (label: string, suffix: string): string => {
    // A name often has only the label's first word, unless another control has taken that.
    const [whole, short] = [label.toLowerCase().replaceAll(' ', '-'), label.toLowerCase().replace(/ \D*/, '')];
    const isFree = (takenBy.get(short) ?? label) === label && random.forKey('short').chance(0.4);
    if (isFree) takenBy.set(short, label);
    const name = (isFree ? short : whole) + (random.forKey(suffix).chance(0.4) ? `-${suffix}` : '');
    if (naming === 'class') return `class="${style} ${name}"`;
    const own =
      naming === 'none'
        ? ''
        : naming === 'numbered'
          ? `id="${random.forKey('counter').pick(['c', 'question-'])}${++count}"`
          : `${naming}="${name}"`;
    return style && suffix === 'btn' ? `${own} class="${style}"` : own;
  };
  const field = random.pick([
    (label: string) => `<label>${label} <input ${names(label, 'input')}></label>`,
    (label: string) => `<input ${names(label, 'input')} placeholder="${label}">`,
    (label: string) =>
      `<input ${names(label, 'input')} aria-label="${label}" name="${label.toLowerCase().replace(' ', '_')}">`,
    (label: string) => `<div><b>${label}</b><input ${names(label, 'input')}></div>`,
    (label: string) =>
      `<label for="${label.replaceAll(' ', '')}">${label}</label><input id="${label.replaceAll(' ', '')}">`,
  ]);
  const buttons = (): string =>
    some(ACTIONS)
      .map((label) => `<button ${names(label, 'btn')}>${label}</button>`)
      .join('');
  const rows = (): string => {
    const [actions, start] = [some(ACTIONS), random.pick([0, 3])];
    const cells = (record: string, i: number): string =>
      `<td>${record}</td><td>${actions.map((label) => `<button ${names(naming === 'class' ? label : `${label} ${i + 1}`, 'btn')}>${label}</button>`).join('')}</td>`;
    return `<table>${list(RECORDS)
      .slice(start, start + 3)
      .map((record, i) => `<tr>${cells(record, i)}</tr>`)
      .join('')}</table>`;
  };
  const amount = (): string => `$${random.pick([5, 52, 52, 140])}.00`;
  const blocks = [
    buttons,
    buttons,
    rows,
    () =>
      `<ul>${list(RECORDS)
        .slice(0, random.pick([2, 3, 4]))
        .map(
          (record) =>
            `<li class="${random.forKey('item').pick(['item', 'product', 'order-row', 'result'])}">${record}</li>`,
        )
        .join('')}</ul>`,
    () =>
      `<section class="${random.pick(['panel', 'old-sheet', 'checkout-box', 'sidebar'])}"><h2>${random.pick(list(TITLES))}</h2>${random.chance(0.5) ? buttons() : some(FIELDS).map(field).join('')}</section>`,
    () => `<form>${some(FIELDS).map(field).join('')}${buttons()}</form>`,
    () => some(FIELDS).map(field).join(''),
    () =>
      some(TOGGLES)
        .map((label) => `<label><input type="checkbox" ${names(label, 'box')}> ${label}</label>`)
        .join(''),
    () =>
      some(FIGURES)
        .map((label) => `<p>${label} <span ${names(label, 'value')}>${amount()}</span></p>`)
        .join(''),
    () => `<p role="${random.pick(['status', 'alert'])}" ${names('notice', 'text')}>${random.pick(list(NOTICES))}</p>`,
    () => `<div role="dialog" class="modal"><h2>${random.pick(list(TITLES))}</h2>${buttons()}</div>`,
    () =>
      `<nav>${some(TITLES.replaceAll(' |', ','))
        .slice(0, 3)
        .map((label) => `<a href="/${label.toLowerCase()}" ${names(label, 'link')}>${label}</a>`)
        .join('')}</nav>`,
  ];
  const body = Array.from({ length: random.pick([1, 1, 1, 2, 3]) }, () => random.pick(blocks)()).join('');
  const heading = random.chance(0.8) ? `<h1>${random.pick(list(TITLES))}</h1>` : '';
  const bar = random.chance(0.25) ? '<nav><a href="/">Home</a> <a href="/about">About us</a></nav>' : '';
  const lead = random.chance(0.3) ? '<p>Everything in one place.</p>' : '';
  return snapshotFromHtml(bar + (random.chance(0.7) ? `<main>${heading}${lead}${body}</main>` : heading + body));
}

/** Boxes as a browser might give them with no style sheet: each leaf after the last, in lines. Saved HTML has none. */
export function withLayout(snapshot: Snapshot): Snapshot {
  const nodes = structuredClone(snapshot.nodes);
  let [x, y] = [8, 8];
  nodes.forEach((node, index) => {
    if (!('tag' in node) || !node.box) return;
    const text = nodes.slice(index + 1, index + 4).find((other) => 'text' in other && other.parent === index);
    const isInline = /^(a|b|i|span|button|input|select|label|strong|td)$/.test(node.tag);
    const width = isInline ? (text && 'text' in text ? 16 + 7 * text.text.length : 150) : 1264;
    if (!isInline) [x, y] = [8, y + 24];
    node.box = [x, y, width, 21];
    if (isInline) x += width;
  });
  return { ...snapshot, nodes };
}
