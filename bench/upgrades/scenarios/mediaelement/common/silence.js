/** A silent recording of the given length, so that the pages need no media files. */
function silence(seconds) {
  const length = seconds * 8000;
  const word = (n) => new Uint32Array([n]);
  const format = new Uint32Array([16, 0x10001, 8000, 8000, 0x80001]);
  const parts = ['RIFF', word(36 + length), 'WAVEfmt ', format, 'data', word(length), new Uint8Array(length).fill(128)];
  return URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }));
}
