// The worker's last few snapshots, by their markup. Filling in a form seldom changes that, and many tests start on one page.
import { elementAtAddress, readPage } from '@pw-heal/strategies/snapshot/page';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Mask } from '../privacy/mask';

const MOST_RECENT = 3;
const MOST_NODES = 20_000;

export interface StillShot {
  snapshot: Snapshot;
  hash: string;
  matched: number[];
  /** The document that the locator starts from. */
  root: number;
}

interface Recent extends Omit<StillShot, 'matched'> {
  url: string;
  isMaskedAs: (mask: Mask) => boolean;
}

const shots = new Map<string, Recent>();

export function rememberShot(markup: string, shot: Recent): void {
  if (shot.snapshot.nodes.length > MOST_NODES) return;
  shots.delete(markup);
  shots.set(markup, shot);
  for (const old of [...shots.keys()].slice(0, -MOST_RECENT)) shots.delete(old);
}

export function hasShotAt(url: string): boolean {
  return [...shots.values()].some((shot) => shot.url === url);
}

/** A recent snapshot of the page that was glanced at. It may differ in which boxes are ticked and options chosen. */
export function recallShot(
  { markup = '', addresses }: { markup?: string; addresses: string[] },
  mask: Mask,
): StillShot | undefined {
  const recent = shots.get(markup);
  if (!recent?.isMaskedAs(mask)) return undefined;
  rememberShot(markup, recent);
  const { snapshot, hash, root } = recent;
  const matched = addresses.flatMap((address) => elementAtAddress(readPage(snapshot).document, address)?.node ?? []);
  return { snapshot, hash, root, matched };
}
