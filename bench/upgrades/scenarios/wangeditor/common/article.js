const EMOJI = ['😀', '👍', '🎉', '🔧', '💡'];

document.querySelector('#publish').onclick = async () => {
  const { live } = await (await fetch('/api/publish.json')).json();
  document.querySelector('#messages').innerHTML = live
    ? '<p class="banner success">Article published. <a href="#live">View article</a></p>'
    : '<p class="banner failure">Article not published. <a href="#log">View details</a></p>';
};
