import type { UseFinding } from '../../finding';
import type { RepairKind } from '../repair';
import { locatorRepair } from './locator';
import { sturdierRepair } from './sturdier';

const KINDS: RepairKind[] = [sturdierRepair, locatorRepair];

export function kindOf(finding: UseFinding): RepairKind {
  return KINDS.find((kind) => kind.handles(finding)) ?? locatorRepair;
}
