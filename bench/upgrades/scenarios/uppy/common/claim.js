// The evidence page of an insurance claim. Uploads go to a stub; each release says which files it accepts.
const DRAFT = ['receipt.txt', 'estimate.txt', 'inventory.csv'];

function startClaim(uppy, { accepts, restored }) {
  uppy.addUploader(async (ids) => {
    for (const file of ids.map((id) => uppy.getFile(id))) {
      uppy.emit('upload-started', file);
      uppy.emit('upload-start', [file]);
      await new Promise((resolve) => setTimeout(resolve, 50));
      if (accepts(file)) uppy.emit('upload-success', uppy.getFile(file.id), { status: 200, body: {} });
      else uppy.emit('upload-error', uppy.getFile(file.id), new Error('The server turned the file away'));
    }
  });
  if (location.search === '?draft')
    for (const name of DRAFT.filter(restored)) uppy.addFile({ name, type: 'text/plain', data: new Blob(['x'.repeat(name.length * 1024)]) });
  document.querySelector('#claim').addEventListener('submit', (event) => {
    event.preventDefault();
    document.querySelector('#outcome').textContent = event.submitter.dataset.done;
  });
  document.body.dataset.ready = 'true';
}
