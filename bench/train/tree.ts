// A snapshot as a tree that can be changed, and that keeps track of where each node came from.
import {
  DOCUMENT_TAG,
  type ElementNode,
  type Snapshot,
  type SnapshotNode,
} from '@pw-heal/strategies/snapshot/snapshot';

export interface Branch {
  /** Its index in the snapshot that the tree was made from, if it was there. */
  origin?: number;
  data: Partial<ElementNode> & { text?: string };
  parent?: Branch;
  children: Branch[];
}

export interface Tree {
  snapshot: Snapshot;
  root: Branch;
  /** By index in the snapshot. */
  branches: Branch[];
}

export function toTree(snapshot: Snapshot): Tree {
  const branches: Branch[] = [];
  snapshot.nodes.forEach((node, origin) => {
    const data = 'tag' in node ? { ...node, attrs: { ...node.attrs } } : { ...node };
    const branch: Branch = { origin, data, parent: branches[node.parent], children: [] };
    branch.parent?.children.push(branch);
    branches.push(branch);
  });
  return { snapshot, root: branches[0] as Branch, branches };
}

/** `moved` leads from a node's old index to its new one. */
export function toSnapshot({ snapshot, root }: Tree): { snapshot: Snapshot; moved: Map<number, number> } {
  const nodes: SnapshotNode[] = [];
  const moved = new Map<number, number>();
  const documents: [Branch, number][] = [[root, -1]];
  const add = ({ data, origin, children }: Branch, parent: number): void => {
    const index = nodes.push({ ...data, parent } as SnapshotNode) - 1;
    if (origin !== undefined) moved.set(origin, index);
    for (const child of children)
      if (child.data.tag === DOCUMENT_TAG) documents.push([child, index]);
      else add(child, index);
  };
  for (const [document, owner] of documents) add(document, owner);
  return { snapshot: { ...snapshot, nodes }, moved };
}

export function within(branch: Branch): Branch[] {
  return [branch, ...branch.children.flatMap(within)];
}

export function elementsIn(branch: Branch): Branch[] {
  return within(branch).filter(({ data }) => data.tag && data.tag !== DOCUMENT_TAG);
}

export function copyOf({ data, children }: Branch, parent?: Branch): Branch {
  const copy: Branch = { data: structuredClone(data), parent, children: [] };
  copy.children = children.map((child) => copyOf(child, copy));
  return copy;
}

export function shift(branch: Branch, x: number, y: number): void {
  for (const { data } of within(branch))
    if (data.box) data.box = [data.box[0] + x, data.box[1] + y, data.box[2], data.box[3]];
}

/** What follows closes the gap, as it would in a browser. */
export function remove(branch: Branch): void {
  const all = branch.parent?.children ?? [];
  const place = all.indexOf(branch);
  if (place < 0) return;
  const following = all.splice(place, 1) && all.slice(place);
  const [gap, next] = [branch.data.box, following.find(({ data }) => data.box)?.data.box];
  if (gap && next) for (const one of following) shift(one, gap[0] - next[0], gap[1] - next[1]);
}

export function wrap(branch: Branch, attrs: Record<string, string>): void {
  const { parent, data } = branch;
  const wrapper: Branch = {
    data: { tag: 'div', attrs, box: data.box, flags: (data.flags ?? 0) & 7 },
    parent,
    children: [branch],
  };
  parent?.children.splice(parent.children.indexOf(branch), 1, wrapper);
  branch.parent = wrapper;
  data.flags = (data.flags ?? 0) & ~1;
}
