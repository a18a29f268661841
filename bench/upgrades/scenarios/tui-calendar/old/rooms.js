const calendar = new tui.Calendar('#calendar', {
  defaultView: 'month',
  usageStatistics: false,
  useCreationPopup: true,
  useDetailPopup: true,
  template: { monthMoreClose: () => '×' },
  taskView: false,
  month: { visibleScheduleCount: 2 },
  calendars: [
    { id: 'hall', name: 'Main hall', bgColor: '#9cf' },
    { id: 'loft', name: 'Loft', bgColor: '#fc9' },
    { id: 'cellar', name: 'Cellar', bgColor: '#cf9' },
  ],
});
const slot = (id, title, day, hour, more) => ({ id, title, calendarId: 'hall', category: 'time', start: `2024-05-${day}T${hour}:00:00`, end: `2024-05-${day}T${hour}:50:00`, ...more });
const add = (bookings) => calendar.createSchedules(bookings);
calendar.setDate(new Date(2024, 4, 15));
add([
  slot('1', 'Brass band', 14, 18, { location: 'North door', body: 'Needs twelve stands', attendees: ['Cornets', 'Tubas'] }),
  slot('2', 'Piano tuning', 16, 10, { calendarId: 'loft', category: 'allday', isAllDay: true, location: 'Back stairs' }),
  slot('3', 'Youth choir', 22, 10),
  slot('4', 'Folk trio', 22, 12),
  slot('5', 'Drum circle', 22, 14),
  slot('6', 'Jazz workshop', 22, 16),
  slot('7', 'String quartet', 28, 11),
  slot('8', 'String orchestra', 29, 11),
]);

const say = (text) => (document.querySelector('output').textContent = text);
const move = (way) => { calendar[way](); say(calendar.getDate().toDate().toLocaleDateString('en-GB', { month: 'long', year: 'numeric' })); };
const view = (name) => calendar.changeView(name, true);
const book = () => calendar.openCreationPopup({ start: new Date(2024, 4, 10, 9), end: new Date(2024, 4, 10, 10) });
calendar.on('beforeCreateSchedule', (booking) => { add([{ ...booking, id: String(Date.now()), category: 'time' }]); say(`Booked ${booking.title}`); });
calendar.on('beforeUpdateSchedule', ({ schedule: event, changes }) => { calendar.updateSchedule(event.id, event.calendarId, changes); say('Booking changed'); });
calendar.on('beforeDeleteSchedule', ({ schedule: event }) => { calendar.deleteSchedule(event.id, event.calendarId); say(`Cancelled ${event.title}`); });
