function openStudio(blocks) {
  window.editor = grapesjs.init({
    container: '#studio',
    height: '660px',
    storageManager: false,
    noticeOnUnload: false,
    telemetry: false,
    cssIcons: '',
    components: '<h2 id="headline">Come to the fair</h2><a id="tickets" href="#tickets">Get tickets</a><img id="poster" alt="Poster" src="/poster.svg">',
    assetManager: { assets: ['/poster.svg'] },
    blockManager: { blocks: blocks.map((label) => ({ id: label.toLowerCase(), label, category: 'Content', content: `<div>${label}</div>` })) },
    styleManager: {
      sectors: [
        { name: 'Dimension', open: false, buildProps: ['width', 'height', 'margin'] },
        { name: 'Typography', open: false, buildProps: ['font-size', 'font-weight', 'text-align'] },
      ],
    },
  });
  editor.on('load', () => document.body.setAttribute('data-ready', ''));
  for (const button of document.querySelectorAll('[data-says]'))
    button.onclick = () => (document.querySelector('header [role=status]').textContent = button.dataset.says);
}
