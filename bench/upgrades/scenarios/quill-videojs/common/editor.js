function startEditor(formats) {
  const quill = new Quill('#notes', {
    theme: 'snow',
    modules: { toolbar: [[{ header: [1, 2, false] }], formats, [{ list: 'ordered' }, { list: 'bullet' }], ['link', 'code-block', 'clean']] },
  });
  quill.setContents([
    { insert: 'Tune up before you start.\nCapo' },
    { insert: '\n', attributes: { list: 'bullet' } },
    { insert: 'Plectrum' },
    { insert: '\n', attributes: { list: 'bullet' } },
    { insert: 'Warm up' },
    { insert: '\n', attributes: { list: 'ordered' } },
    { insert: 'Play the chords' },
    { insert: '\n', attributes: { list: 'ordered' } },
    { insert: 'Em G D A' },
    { insert: '\n', attributes: { 'code-block': true } },
    { insert: 'That is all for today.\n' },
  ]);
  return quill;
}
