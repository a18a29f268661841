// These functions are sent to the browser as text, so each has to stand alone: no imports and no outer names.
import type { ElementNode, Flag, SnapshotNode } from '@pw-heal/strategies/snapshot/snapshot';

export interface SurveyOptions {
  /** Becomes the document's id, unless it has one. A page's own address, clock and `parent` can all be replaced. */
  spareId: string;
  readsMarkup?: boolean;
  /** Left out, only the addresses are taken. */
  capture?: { flags: typeof Flag; mostElements: number };
}

export interface Survey {
  /** Tells the documents of a page apart. */
  documentId: string;
  addresses: string[];
  /** In a capture with one element: the address of whatever else is on top at its middle. */
  cover?: string;
  title: string;
  /** The document's size, its markup, and which of its elements are hidden. */
  markup?: string;
  /** The document's nodes as JSON, which crosses to Node.js much faster than objects do. Absent over the limit. */
  nodes?: string;
}

/** Describes where some elements are and, if asked, their whole document, in one turn of the page's event loop. */
export function survey(found: Node[] | Node | SurveyOptions, given?: SurveyOptions): Survey {
  const elements = given ? ([found].flat() as Element[]) : [];
  const { capture, spareId, readsMarkup } = given ?? (found as SurveyOptions);
  // Components and forms shadow these properties, so the prototypes' own getters are used.
  const getter = <T>(prototype: object, name: string): ((node: Node) => T) => {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with the node as `this`
    const read = Object.getOwnPropertyDescriptor(prototype, name)?.get;
    return (node) => read?.call(node) as T;
  };
  const shadowRoot = getter<ShadowRoot | null>(Element.prototype, 'shadowRoot');
  const attributes = getter<NamedNodeMap>(Element.prototype, 'attributes');
  // Shadow DOM polyfills patch even the prototypes. A tree walker does not go through them.
  const walker = document.createTreeWalker(document);
  const walk =
    (way: 'firstChild' | 'nextSibling' | 'parentNode') =>
    (node: Node): Node | null => {
      walker.currentNode = node;
      return walker[way]();
    };
  const [firstChild, nextSibling, parentNode] = [walk('firstChild'), walk('nextSibling'), walk('parentNode')];

  // Numbered a family at a time, or a list of many matches would take quadratic time.
  const places = new Map<Node, number>();
  const addressOf = (element: Element): string => {
    const parts: string[] = [];
    for (let at: Node | null = element; at && at.nodeType === 1;) {
      const parent = parentNode(at);
      if (parent && !places.has(at))
        for (let child = firstChild(parent), index = 0; child; child = nextSibling(child))
          if (child.nodeType === 1) places.set(child, index++);
      parts.unshift(`${parent instanceof ShadowRoot ? 's' : ''}${places.get(at)}`);
      at = parent instanceof ShadowRoot ? parent.host : parent;
    }
    return parts.join('/');
  };
  const addresses = elements.map(addressOf);
  const idKey = Symbol.for('pw-heal document');
  if (!(idKey in document)) Object.defineProperty(document, idKey, { value: spareId });
  const documentId = (document as unknown as Record<symbol, string>)[idKey] ?? spareId;
  const markupOf = (root: Document | ShadowRoot): string => {
    let text = root instanceof ShadowRoot ? root.innerHTML : root.documentElement.outerHTML;
    const all = root.querySelectorAll('*');
    const options = { visibilityProperty: true, opacityProperty: true };
    for (let i = 0; i < all.length; i++) {
      const element = all[i] as Element;
      if (!element.checkVisibility(options)) text += ` ${i}`;
      if (element.shadowRoot) text += markupOf(element.shadowRoot);
    }
    return text;
  };
  const hasMarkup = readsMarkup && (capture ?? (!given || elements.length)) && 'checkVisibility' in Element.prototype;
  const markup = hasMarkup ? `${innerWidth} ${document.documentElement.scrollHeight} ${markupOf(document)}` : undefined;
  const result = { documentId, addresses, markup, title: getter<string>(Document.prototype, 'title')(document) };
  if (!capture || document.getElementsByTagName('*').length > capture.mostElements) return result;

  const { flags: flag } = capture;
  const nodes: SnapshotNode[] = [{ parent: -1, tag: '#document' }];
  const { scrollX, scrollY } = window;
  let count = 0;

  const readAttributes = (element: Element, tag: string): ElementNode['attrs'] => {
    const all = attributes(element);
    if (!all.length || tag === 'meta' || tag === 'script') return undefined;
    const hidesValue =
      tag === 'textarea' ||
      (tag === 'input' && !/^(checkbox|radio|submit|button|reset)$/.test((element as HTMLInputElement).type));
    const attrs: Record<string, string> = {};
    for (let i = 0; i < all.length; i++) {
      const { name, value } = all[i] as Attr;
      if (/^(style|d|points|srcdoc|srcset|nonce)$/.test(name) || (name === 'value' && hidesValue)) continue;
      attrs[name] = value.slice(0, name === 'class' ? 2000 : 300);
    }
    return attrs;
  };

  const addChildren = (from: Node, parent: number, place: number, inherited: number, isNamed: boolean): void => {
    for (let child = firstChild(from); child && count <= capture.mostElements; child = nextSibling(child)) {
      if (child.nodeType === 1) addElement(child as Element, parent, place, inherited, isNamed);
      else if (child.nodeType === 3 && child.nodeValue)
        nodes.push({
          parent,
          text: child.nodeValue.replace(/\s+/g, ' ').slice(0, 2000),
          ...(place && { flags: place }),
        });
    }
  };

  const addElement = (
    element: Element,
    parent: number,
    place: number,
    inherited: number,
    isInsideNamed: boolean,
  ): void => {
    count++;
    const tag = element.localName.toLowerCase();
    const node: ElementNode = { parent, tag, attrs: readAttributes(element, tag) };
    const index = nodes.push(node) - 1;
    const isNamed =
      isInsideNamed ||
      /^(a|button|label|h\d|th)$/.test(tag) ||
      /^(button|link|tab|menuitem|option)$/.test(node.attrs?.role ?? '');
    let flags = place | inherited;
    if (!inherited) {
      const { display, visibility, cursor, pointerEvents, opacity } = getComputedStyle(element);
      // An element that no slot takes has no styles at all.
      if (display === 'none' || display === '') flags |= flag.unrendered;
      // A component may slot it into a closed <details>, which keeps boxes for what it hides.
      else if (element.assignedSlot && display !== 'contents' && element.checkVisibility?.() === false)
        flags |= flag.unrendered;
      else if (display === 'inline') flags |= flag.inline;
      else if (display === 'contents') flags |= flag.contents;
      if (visibility !== 'visible') flags |= flag.invisible;
      if (cursor === 'pointer') flags |= flag.pointer;
      if (pointerEvents === 'none') flags |= flag.untouchable;
      if (opacity === '0') flags |= flag.transparent;
    }
    if (!(flags & flag.unrendered)) {
      const { x, y, width, height } = Element.prototype.getBoundingClientRect.call(element);
      if (width || height)
        node.box = [Math.round(x + scrollX), Math.round(y + scrollY), Math.ceil(width), Math.ceil(height)];
      for (const side of isNamed ? (['before', 'after'] as const) : []) {
        const text = /^"(.+)"$/.exec(getComputedStyle(element, `::${side}`).content)?.[1];
        // A computed value is still a CSS string, with `\a ` for a line break.
        if (text)
          node[side] = text.replace(/\\(?:([\da-f]{1,2}) |(.))/g, (_, hex: string | undefined, char: string) =>
            hex ? String.fromCharCode(parseInt(hex, 16)) : char,
          );
      }
    }
    if (
      tag === 'input'
        ? (element as HTMLInputElement).checked
        : tag === 'option' && (element as HTMLOptionElement).selected
    )
      flags |= flag.checked;
    if (flags) node.flags = flags;

    if (
      /^(head|script|style|noscript|template|iframe)$/.test(tag) ||
      (tag === 'textarea' && !(element as HTMLTextAreaElement).readOnly)
    )
      return;
    const hidden = flags & flag.unrendered;
    const firstInside = nodes.length;
    addChildren(element, index, 0, hidden, isNamed);
    if (tag === 'details' && !(element as HTMLDetailsElement).open) hideAllButSummary(index, firstInside);
    const shadow = shadowRoot(element);
    if (shadow) addChildren(shadow, index, flag.shadow, hidden, isNamed);
  };

  // A closed <details> keeps boxes for what it hides.
  const hideAllButSummary = (details: number, from: number): void => {
    let isInSummary = false;
    for (const node of nodes.slice(from)) {
      if (node.parent === details) isInSummary = 'tag' in node && node.tag === 'summary';
      if (!isInSummary && 'tag' in node) node.flags = (node.flags ?? 0) | flag.unrendered;
    }
  };

  const coverOf = (element: Element): string | undefined => {
    const [box] = Element.prototype.getClientRects.call(element);
    const root = Node.prototype.getRootNode.call(element) as Document | ShadowRoot;
    const top = box && root.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
    return top && !Node.prototype.contains.call(element, top) ? addressOf(top) : undefined;
  };

  addChildren(document, 0, 0, 0, false);
  if (count > capture.mostElements) return result;
  const [only, more] = elements;
  return { ...result, cover: only && !more ? coverOf(only) : undefined, nodes: JSON.stringify(nodes) };
}

/** How often the page's text holds each value, and where it last does. */
export function findEchoes(values: string[]): { count: number; after: string; column: number }[] {
  const texts: Text[] = [];
  const walker = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    if (text.data.trim() && !text.parentElement?.closest('script, style, option, textarea, [contenteditable]'))
      texts.push(text);
  }
  return values.map((value) => {
    const holds = ({ data }: Text): boolean => (value.length < 3 ? data.trim() === value : data.includes(value));
    const holders = texts.filter(holds);
    const rowOf = (text: Text): Element | undefined => text.parentElement?.closest('tr, li, [role=row]') ?? undefined;
    const holder = holders.findLast(rowOf) ?? holders.at(-1);
    const row = holder && rowOf(holder);
    return {
      count: holders.length,
      after: (holder && texts[texts.indexOf(holder) - 1]?.data.trim()) ?? '',
      column: row ? texts.filter((text) => row.contains(text)).indexOf(holder) : -1,
    };
  });
}

export interface Pulse {
  /** Changes when the document does. */
  signature: string;
  /** Still loading, or in the middle of an animation that will end. */
  isBusy: boolean;
  /** In how many milliseconds each of the page's timers is due. */
  timers: number[];
}

export function takePulse(): Pulse {
  const timers = (window as unknown as Record<symbol, (() => number[]) | undefined>)[Symbol.for('pw-heal timers')];
  const isAnimating = document
    .getAnimations()
    .some(
      (animation) => animation.playState === 'running' && Number(animation.effect?.getComputedTiming().endTime) < 1500,
    );
  return {
    signature: `${location.href} ${document.getElementsByTagName('*').length} ${document.body?.textContent.length}`,
    isBusy: document.readyState === 'loading' || isAnimating,
    timers: timers?.() ?? [],
  };
}

/** Keeps a list of pending timers, so that a page that is about to change is not taken for one that has settled. */
export function trackTimers(): void {
  const due = new Map<number, number>();
  const now = performance.now.bind(performance);
  const [set, clear] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
  window.setTimeout = ((handler: TimerHandler, delay?: number, ...args: unknown[]) => {
    const id = set(handler, delay, ...args);
    for (const [other, time] of due) if (time < now()) due.delete(other);
    due.set(id, now() + Number(delay ?? 0));
    return id;
  }) as typeof window.setTimeout;
  window.clearTimeout = ((id: number) => (due.delete(id), clear(id))) as typeof window.clearTimeout;
  Object.defineProperty(window, Symbol.for('pw-heal timers'), {
    configurable: true,
    value: () => [...due.values()].map((time) => time - now()).filter((left) => left > 0),
  });
}

export function hasServiceWorker(): boolean {
  try {
    return !!navigator.serviceWorker?.controller;
  } catch {
    // A sandboxed frame may not ask, and can have none.
    return false;
  }
}

/** Stops what no route sees: messages on a WebSocket, and requests that outlive their page. */
export function muteSockets(): void {
  WebSocket.prototype.send = () => {};
  navigator.sendBeacon = () => true;
  const fetch = window.fetch.bind(window);
  window.fetch = (input, init) => fetch(input, { ...init, keepalive: false });
}
