import type { CheckResult } from '../../types';
import { printableJson } from '../../output/printable';

export function formatJson(result: CheckResult): string {
  return `${printableJson(result)}\n`;
}
