// Templates attach listeners with on() and bind(); mount() wires them up and drops the marker.
const listeners = [];
const on = (type, listener) => `data-on="${listeners.push([type, listener]) - 1}"`;
const click = (listener) => on('click', listener);
const submit = (listener) => on('submit', (event) => (event.preventDefault(), listener(event.target)));
const bind = (model, key, after) =>
  on('input', ({ target }) => {
    model[key] = target.type === 'checkbox' ? target.checked : target.value;
    after?.();
  });
const each = (items, template) => items.map(template).join('');
const options = (items, chosen) => each(items, (item) => `<option${item === chosen ? ' selected' : ''}>${item}</option>`);
const esc = (text) => String(text).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const $ = (selector) => document.querySelector(selector);

function mount(selector, markup) {
  const root = $(selector);
  root.innerHTML = markup;
  for (const element of root.querySelectorAll('[data-on]')) {
    element.addEventListener(...listeners[element.dataset.on]);
    element.removeAttribute('data-on');
  }
}
