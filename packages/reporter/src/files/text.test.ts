import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText, editBytes } from './text';

const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

describe.each(Object.entries(ENCODERS))('%s', (_name, encode) => {
  it('is decoded, and an edit changes only its own range', () => {
    const piece = fc.string({
      unit: fc.oneof(fc.constantFrom('\r\n', '\t', 'é', '😀'), fc.string({ unit: 'binary' })),
    });
    fc.assert(
      fc.property(piece, piece, piece, piece, (lead, old, tail, text) => {
        const head = `// ${lead}`;
        const bytes = encode(head + old + tail);
        expect(decodeText(bytes).text).toBe(head + old + tail);
        const edited = editBytes(bytes, [{ start: head.length, end: head.length + old.length, text }]);
        expect(edited.equals(encode(head + text + tail))).toBe(true);
      }),
      { seed: 1 },
    );
  });
});

describe('editBytes', () => {
  it('keeps the bytes of a legacy encoding, and escapes what it adds', () => {
    const bytes = Buffer.from("// caf\xe9 \x80\nf('a')", 'latin1');
    expect(editBytes(bytes, [{ start: 13, end: 14, text: 'é€' }]).toString('latin1')).toBe(
      "// caf\xe9 \x80\nf('\\u00e9\\u20ac')",
    );
  });

  it('takes edits in any order, and identical ones once', () => {
    const late = { start: 2, end: 3, text: 'CC' };
    expect(editBytes(Buffer.from('abc'), [late, { start: 0, end: 2, text: 'A' }, { ...late }]).toString()).toBe('ACC');
  });

  it.each([
    [0, 2, 1, 3],
    [0, 3, 1, 1],
    [1, 1, 1, 1],
  ])('refuses different edits at %i-%i and %i-%i', (a, b, c, d) => {
    const edits = [
      { start: a, end: b, text: 'x' },
      { start: c, end: d, text: 'y' },
    ];
    expect(() => editBytes(Buffer.from('abc'), edits)).toThrow('overlap');
  });

  it('refuses a range past the end or through a character', () => {
    expect(() => editBytes(Buffer.from('a'), [{ start: 0, end: 2, text: '' }])).toThrow('does not fit');
    expect(() => editBytes(Buffer.from('😀'), [{ start: 0, end: 1, text: '' }])).toThrow('does not fit');
  });
});
