const flash = document.querySelector('#flash');

function say(text, kind) {
  flash.textContent = text;
  flash.className = `flash flash-${kind}`;
  flash.hidden = false;
}

for (const form of document.querySelectorAll('form[data-done]')) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (!form.checkValidity()) return say(flash.dataset.invalid, 'error');
    const response = await fetch(form.action, {
      method: 'POST',
      body: new URLSearchParams(new FormData(form)),
    });
    if (!response.ok) return say(flash.dataset.failed, 'error');
    const reply = await response.json();
    say(
      form.dataset.done.replace(/%\((\w+)\)s/g, (_, name) => reply[name]),
      'success',
    );
  });
}

document.querySelector('#plot-filter')?.addEventListener('submit', (event) => {
  event.preventDefault();
  const { site, vacant } = event.target.elements;
  for (const plot of document.querySelectorAll('[data-plot]')) {
    plot.hidden =
      (site.value !== '' && plot.dataset.site !== site.value) ||
      (vacant.checked && plot.dataset.status !== 'vacant');
  }
});
