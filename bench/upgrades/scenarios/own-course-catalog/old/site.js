const one = (selector) => document.querySelector(selector);
const toast = (text) => (one('.toast').textContent = text);
const update = (change) => (event) => (change(event), render());
const onSubmit = (selector, handle) => (one(selector).onsubmit = update((e) => (e.preventDefault(), handle(...e.target.elements))));

function card(c) {
  return h('article', { className: 'course-card' },
    h('h3', { className: 'course-card__title' }, c.title),
    h('p', { className: 'course-card__tutor' }, c.tutor),
    h('p', {}, h('span', { className: 'course-card__price' }, `£${c.price}`), ' ', h('span', { className: 'course-card__seats' }, c.seats ? `${c.seats} places left` : 'Full')),
    c.seats
      ? h('button', { className: 'button course-card__add', disabled: state.basket.includes(c), onclick: update(() => state.basket.push(c)) }, 'Add to basket')
      : h('button', { className: 'button course-card__waitlist', onclick: () => toast(`You are on the waiting list for ${c.title}`) }, 'Join waiting list'),
    h('button', { className: 'course-card__save', ariaLabel: 'Save for later', ariaPressed: state.saved.includes(c), onclick: update(() => toggle(state.saved, c)) }, '♡'));
}

function render() {
  const found = matching();
  one('.result-count').textContent = `${found.length} of ${COURSES.length} courses`;
  one('.course-grid').replaceChildren(...found.map(card));
  one('.basket__items').replaceChildren(...state.basket.map((c) =>
    h('li', { className: 'basket-item' }, h('span', { className: 'basket-item__name' }, c.title),
      h('button', { className: 'basket-item__remove', ariaLabel: 'Remove', onclick: update(() => toggle(state.basket, c)) }, '×'))));
  one('.basket__total').textContent = `£${subtotal() * (1 - state.discount)}`;
  one('.basket__checkout').disabled = !state.basket.length;
}

one('.filter-bar__search').oninput = update((e) => (state.query = e.target.value));
one('.filter-bar__online').onchange = update((e) => (state.online = e.target.checked));
one('.filter-bar__sort').onchange = update((e) => (state.sort = e.target.value));
document.querySelectorAll('.chip').forEach((chip, i) => (chip.onclick = update(() => (state.subject = i ? chip.textContent : ''))));
one('.basket__checkout').onclick = () => one('.enrol').showModal();
one('.enrol__close').onclick = () => one('.enrol').close();
onSubmit('.promo', (code) => (state.discount = code.value === 'AUTUMN10' ? 0.1 : 0));
onSubmit('.newsletter', () => toast('Thanks for subscribing'));
onSubmit('.enrol form', (name, email) => {
  one('.enrol').close();
  state.basket = [];
  toast(`${name.value} is enrolled. We wrote to ${email.value}`);
});
render();
