/** A page at one moment, as plain data. */
export interface Snapshot {
  /** Without credentials or query values. */
  url: string;
  title: string;
  /** Each document's nodes in document order, an element's shadow tree after its children; frames follow the page. */
  nodes: SnapshotNode[];
}

export type SnapshotNode = ElementNode | TextNode;

export interface ElementNode {
  /** An index into the nodes. A frame's `#document` has its iframe here, and the page's has -1. */
  parent: number;
  tag: string;
  attrs?: Record<string, string>;
  flags?: number;
  /** x, y, width and height in the document's CSS pixels. Absent when the element takes no space. */
  box?: [number, number, number, number];
  /** Text that CSS puts before and after the element, which counts towards accessible names. */
  before?: string;
  after?: string;
}

export interface TextNode {
  parent: number;
  text: string;
  flags?: number;
}

export const DOCUMENT_TAG = '#document';

export const Flag = {
  /** A child of its parent's shadow root. */
  shadow: 1,
  /** `display: none`, on it or an ancestor. */
  unrendered: 2,
  /** `visibility: hidden`. */
  invisible: 4,
  inline: 8,
  /** `display: contents`: it has no box of its own, yet its children show. */
  contents: 16,
  checked: 32,
  pointer: 64,
  /** `pointer-events: none`: clicks pass through it. */
  untouchable: 128,
  /** `opacity: 0`, which Playwright still calls visible. */
  transparent: 256,
} as const;

/** Stands where a value that a test typed, or a token, was found on the page. */
export const TYPED_MARK = '‹typed›';
