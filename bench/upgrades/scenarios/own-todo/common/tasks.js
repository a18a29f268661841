const $ = (selector) => document.querySelector(selector);
let tasks = [
  { title: 'Water the ferns', done: false },
  { title: 'Book the dentist', done: false },
  { title: 'Return the ladder', done: true },
];
const change = (action) => { action(); draw(); };
const add = (input) => change(() => { if (input.value) tasks.push({ title: input.value, done: false }); input.value = ''; });
const toggle = (i) => change(() => (tasks[i].done = !tasks[i].done));
const drop = (i) => change(() => tasks.splice(i, 1));
const left = () => `${tasks.filter((task) => !task.done).length} left`;
