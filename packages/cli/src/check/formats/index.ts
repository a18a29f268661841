import { formatGitHub } from './github';
import { formatJson } from './json';
import { formatSarif } from './sarif';
import { formatText } from './text';

export const FORMATS = { text: formatText, json: formatJson, sarif: formatSarif, github: formatGitHub };

export type CheckFormat = keyof typeof FORMATS;
