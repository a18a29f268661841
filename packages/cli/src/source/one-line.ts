/** Code on one line, for people. */
export function oneLine(code: string): string {
  if (!code.includes('\n')) return code;
  return code
    .replace(/(^|\s)\/\/ .*(?=\r?\n)/gm, '')
    .replace(/\s*\n\s*(?=\??\.\w)|(?<=\()\s*\n\s*|,?\s*\n\s*(?=\))/g, '')
    .replace(/,?\s*\n\s*(?=\})|\s*\n\s*/g, ' ');
}
