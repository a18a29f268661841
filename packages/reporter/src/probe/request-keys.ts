// Under which keys a request carries a value. The body is read here and goes no further.

export interface Sent {
  url: string;
  body: string | null;
}

const LARGEST_BODY = 200_000;
const FORM_PART = /name="([^"\r\n]+)"\r\n\r\n([^]*?)\r\n--/g;

export function keysCarrying(value: string, { url, body }: Sent): string[] {
  const fields = [...(URL.canParse(url) ? new URL(url).searchParams : []), ...fieldsOf(body ?? '')];
  return [...new Set(fields.flatMap(([key, sent]) => (isSame(sent, value) ? key : [])))];
}

/** A ticked box has no value to look for, so it is known by which keys are switched on, together. */
export function keysSwitchedOn({ body }: Sent): string[] {
  const keys = fieldsOf(body ?? '').flatMap(([key, sent]) => (/^(true|on)$/.test(sent) ? key : []));
  return keys.length ? [[...new Set(keys)].sort().join(' ')] : [];
}

function isSame(sent: string, value: string): boolean {
  const [a, b] = [sent.trim().toLowerCase(), value.trim().toLowerCase()];
  return a !== '' && (a === b || (b !== '' && Number(a) === Number(b.replace(',', '.'))));
}

function fieldsOf(body: string): [key: string, value: string][] {
  if (body.length > LARGEST_BODY) return [];
  if (body.startsWith('--')) return [...body.matchAll(FORM_PART)].map(([, key = '', value = '']) => [key, value]);
  try {
    return leavesOf(JSON.parse(body), '');
  } catch {
    return [...new URLSearchParams(body)];
  }
}

function leavesOf(data: unknown, path: string): [string, string][] {
  if (data !== null && typeof data !== 'object')
    return path ? [[path, typeof data === 'string' ? data : JSON.stringify(data)]] : [];
  if (Array.isArray(data)) return data.flatMap((item) => leavesOf(item, path));
  return Object.entries(data ?? {}).flatMap(([key, item]) => leavesOf(item, path ? `${path}.${key}` : key));
}
