function startListing(buttons) {
  const editor = new Jodit('#description', {
    height: 320,
    buttons,
    toolbarAdaptive: false,
    useAceEditor: false,
    sourceEditor: 'area',
    beautifyHTML: false,
  });
  document.querySelector('#listing').addEventListener('submit', async (event) => {
    event.preventDefault();
    const { listed } = await (await fetch('/api/listing.json', { method: 'POST', body: editor.value })).json();
    document.querySelector('#outcome').innerHTML = listed
      ? '<p class="banner" role="status">Your cottage is listed.</p>'
      : '<p class="banner" role="alert">Your cottage could not be listed.</p>';
  });
  document.body.dataset.ready = 'true';
}
