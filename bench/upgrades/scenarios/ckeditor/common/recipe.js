function editorReady(getData) {
  document.querySelector('#recipe').addEventListener('submit', async (event) => {
    event.preventDefault();
    document.querySelector('#markup').textContent = getData();
    if (event.submitter.value !== 'publish') return;
    const { published } = await (await fetch('/api/recipe.json', { method: 'POST', body: getData() })).json();
    document.querySelector('#state').textContent = published ? 'Recipe published' : 'Recipe not published';
  });
  document.body.dataset.ready = 'true';
}
