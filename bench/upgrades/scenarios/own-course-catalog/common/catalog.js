const COURSES = [
  { title: 'Watercolour Basics', subject: 'Art', tutor: 'Mina Thorley', price: 90, seats: 6, online: false },
  { title: 'Portrait Drawing', subject: 'Art', tutor: 'Otto Vane', price: 120, seats: 2, online: true },
  { title: 'Spreadsheets at Work', subject: 'Computing', tutor: 'Priya Lund', price: 75, seats: 14, online: true },
  { title: 'First Steps in SQL', subject: 'Computing', tutor: 'Dan Okell', price: 140, seats: 9, online: true },
  { title: 'Everyday Italian', subject: 'Languages', tutor: 'Carla Venn', price: 110, seats: 4, online: false },
  { title: 'Japanese for Travel', subject: 'Languages', tutor: 'Ken Ashby', price: 130, seats: 0, online: false },
];
const state = { query: '', subject: '', online: false, sort: 'Featured', basket: [], saved: [], discount: 0 };

function matching() {
  const found = COURSES.filter(
    (c) => `${c.title} ${c.tutor}`.toLowerCase().includes(state.query.toLowerCase()) && (!state.subject || c.subject === state.subject) && (!state.online || c.online),
  );
  return state.sort === 'Lowest price' ? found.sort((a, b) => a.price - b.price) : found;
}
const subtotal = () => state.basket.reduce((sum, c) => sum + c.price, 0);
const toggle = (list, item) => (list.includes(item) ? list.splice(list.indexOf(item), 1) : list.push(item));

function h(tag, props, ...children) {
  const node = Object.assign(document.createElement(tag), props);
  node.append(...children.flat().filter((child) => child !== false));
  return node;
}
