const visit = (id, text, day, hour) => ({ id, text, start_date: new Date(2031, 2, day, hour), end_date: new Date(2031, 2, day, hour + 2) });
const VISITS = [visit(1, 'Rabbit vaccination', 10, 9), visit(2, 'Spaniel dental check', 11, 10), visit(3, 'Tortoise weigh-in', 13, 13), visit(4, 'Kitten vaccination', 14, 9)];
const options = (...labels) => labels.map((label) => ({ key: label, label }));

function startClinic({ visits, sections, icons, send }) {
  Object.assign(scheduler.config, { first_hour: 8, last_hour: 18, icons_select: icons });
  Object.assign(scheduler.locale.labels, { section_room: 'Room', section_nurse: 'Nurse' });
  const extra = {
    room: { name: 'room', height: 30, type: 'select', map_to: 'room', options: options('Surgery', 'Consulting room') },
    nurse: { name: 'nurse', height: 30, type: 'select', map_to: 'nurse', options: options('Not needed', 'On call') },
  };
  scheduler.config.lightbox.sections = [
    { name: 'description', height: 60, type: 'textarea', map_to: 'text' },
    ...sections.map((name) => extra[name]),
    { name: 'time', height: 72, type: 'time', map_to: 'auto' },
  ];
  scheduler.init('diary', new Date(2031, 2, 12), 'week');
  scheduler.parse(visits, 'json');
  document.querySelector('#remind').addEventListener('click', () => (document.querySelector('#notice').textContent = send()));
}
