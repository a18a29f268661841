const update = (change) => (event) => (change(event), render());
const Form = (handle, ...children) => h('form', { onsubmit: update((e) => (e.preventDefault(), handle(...e.target.elements))) }, ...children);

const notice = Toast({ role: 'status' });
const toast = (text) => (notice.textContent = text);
const [count, grid, items, total] = [Muted({}), Grid({}), h('ul', {}), Amount({})];
const checkout = Primary({ onclick: () => modal.showModal() }, 'Enrol');
const enrol = (email, name) => {
  modal.close();
  state.basket = [];
  toast(`${name.value} is enrolled. We wrote to ${email.value}`);
};
const modal = Modal({}, Form(enrol,
  h('h2', {}, 'Your details'),
  Input({ placeholder: 'Where should we send your receipt?', type: 'email', required: true }),
  Input({ placeholder: 'Who is attending?', required: true }),
  Input({ placeholder: 'Postcode' }),
  Row({}, Ghost({ type: 'button', onclick: () => modal.close() }, 'Close'), Primary({}, 'Confirm place'))));

function CourseCard(c) {
  return Card({},
    Row({}, Title({}, c.title), Ghost({ ariaLabel: 'Save for later', ariaPressed: state.saved.includes(c), onclick: update(() => toggle(state.saved, c)) }, '♡')),
    Row({}, Muted({}, c.tutor), Muted({}, c.seats ? `${c.seats} places left` : 'Full')),
    Row({}, Amount({}, `£${c.price}`),
      c.seats
        ? Primary({ disabled: state.basket.includes(c), onclick: update(() => state.basket.push(c)) }, 'Add to basket')
        : Primary({ onclick: update(() => (state.subject = c.subject)) }, 'See similar')));
}

function render() {
  const found = matching();
  count.textContent = `${found.length} of ${COURSES.length} courses`;
  grid.replaceChildren(...found.map(CourseCard));
  items.replaceChildren(...state.basket.map((c) =>
    Line({}, h('span', {}, c.title), Muted({}, `£${c.price}`), Ghost({ ariaLabel: 'Remove', onclick: update(() => toggle(state.basket, c)) }, '×'))));
  total.textContent = `£${subtotal() * (1 - state.discount)}`;
  checkout.disabled = !state.basket.length;
}

document.getElementById('root').append(
  h('header', {}, Row({}, h('b', {}, 'Fernhill Evening School'),
    h('nav', {}, Row({}, ['Courses', 'Basket', 'Newsletter'].map((name) => h('a', { href: `#${name.toLowerCase()}` }, name)))),
    Form((topic) => toast(`No help articles about ${topic.value}`), Input({ placeholder: 'Search help' })))),
  notice,
  Row({},
    h('main', { id: 'courses' },
      h('h1', {}, 'Autumn courses'),
      Row({}, Input({ placeholder: 'What would you like to learn?', size: 30, oninput: update((e) => (state.query = e.target.value)) }),
        ['All', 'Art', 'Computing', 'Languages'].map((name, i) => Ghost({ onclick: update(() => (state.subject = i ? name : '')) }, name))),
      Row({}, count,
        h('label', {}, Input({ type: 'checkbox', onchange: update((e) => (state.online = e.target.checked)) }), ' Online only'),
        Select({ ariaLabel: 'Sort by', onchange: update((e) => (state.sort = e.target.value)) }, h('option', {}, 'Featured'), h('option', {}, 'Lowest price'))),
      grid),
    Panel({ id: 'basket' },
      h('h2', {}, 'Your basket'),
      items,
      Form((code) => (state.discount = code.value === 'AUTUMN10' ? 0.01 : 0), Input({ placeholder: 'Got a voucher?' }), Ghost({}, 'Apply')),
      Row({}, Muted({}, 'Total'), total),
      checkout)),
  modal,
  h('footer', { id: 'newsletter' },
    Form(() => toast('Subscribing is unavailable right now'), h('h2', {}, 'Newsletter'), Row({}, Input({ type: 'email', placeholder: 'name@example.com', required: true }), Primary({}, 'Subscribe')))),
);
render();
