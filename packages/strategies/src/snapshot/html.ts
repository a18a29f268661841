import { parse, type DefaultTreeAdapterTypes } from 'parse5';
import { DOCUMENT_TAG, Flag, type Snapshot, type SnapshotNode } from './snapshot';

type HtmlNode = DefaultTreeAdapterTypes.ChildNode;

const UNRENDERED_TAGS = /^(head|script|style|template|noscript)$/;
const INLINE_TAGS = /^(a|abbr|b|code|em|i|img|label|small|span|strong|svg|time)$/;

/**
 * Reads saved HTML as a snapshot, for cases that were not captured in a browser. Declarative shadow roots and `srcdoc`
 * frames are followed. No style sheet applies, so only `hidden` and inline styles hide, and boxes say nothing.
 */
export function snapshotFromHtml(html: string, url: string = 'http://localhost/'): Snapshot {
  const nodes: SnapshotNode[] = [];
  const documents = [{ html, owner: -1 }];
  let title = '';

  const add = (node: HtmlNode, parent: number, inherited: number, place: number): void => {
    if ('value' in node) return void nodes.push({ parent, text: node.value, flags: place });
    if (!('tagName' in node)) return;
    const { srcdoc, ...attrs } = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    const isHidden = 'hidden' in attrs || attrs.type === 'hidden' || /display:\s*none/.test(attrs.style ?? '');
    const unrendered = inherited | (isHidden || UNRENDERED_TAGS.test(node.tagName) ? Flag.unrendered : 0);
    const flags =
      unrendered | place | (INLINE_TAGS.test(node.tagName) ? Flag.inline : 0) | ('checked' in attrs ? Flag.checked : 0);
    const index =
      nodes.push({ parent, tag: node.tagName, attrs, flags, ...(!unrendered && { box: [0, 0, 1, 1] }) }) - 1;
    if (srcdoc !== undefined) documents.push({ html: srcdoc, owner: index });
    if (node.tagName === 'head') title ||= textIn(node.childNodes.find((child) => child.nodeName === 'title'));
    if (UNRENDERED_TAGS.test(node.tagName) || node.tagName === 'iframe') return;

    const shadowRoot = node.childNodes.find(isShadowRoot);
    for (const child of node.childNodes) if (child !== shadowRoot) add(child, index, unrendered, 0);
    for (const child of shadowRoot?.content.childNodes ?? []) add(child, index, unrendered, Flag.shadow);
  };

  for (const { html: source, owner } of documents) {
    const document = nodes.push({ parent: owner, tag: DOCUMENT_TAG }) - 1;
    for (const child of parse(source).childNodes) add(child, document, 0, 0);
  }
  return { url, title, nodes };
}

function isShadowRoot(node: HtmlNode): node is DefaultTreeAdapterTypes.Template {
  return 'content' in node && node.attrs.some(({ name }) => name === 'shadowrootmode');
}

function textIn(node: HtmlNode | undefined): string {
  return node && 'childNodes' in node
    ? node.childNodes.map((child) => ('value' in child ? child.value : '')).join('')
    : '';
}
