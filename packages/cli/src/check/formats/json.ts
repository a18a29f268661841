import type { CheckResult } from '../../api/types';
import { printableJson } from '../../output/printable';

export function formatJson(result: CheckResult): string {
  return `${printableJson(result)}\n`;
}
