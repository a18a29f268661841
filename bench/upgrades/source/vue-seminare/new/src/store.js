import { reactive } from 'vue';

export const store = reactive({
  notice: '',
  seminars: [
    {
      id: 'k12',
      title: 'Konflikte im Team lösen',
      tutor: 'Hanna Weidlich',
      date: '06.10.2025',
      format: 'onsite',
      price: 340,
      seats: 4,
    },
    {
      id: 'e07',
      title: 'Tabellen für Fortgeschrittene',
      tutor: 'Jörn Altvater',
      date: '14.10.2025',
      format: 'online',
      price: 190,
      seats: 11,
    },
    {
      id: 'r03',
      title: 'Arbeitsrecht kompakt',
      tutor: 'Selin Brandhof',
      date: '21.10.2025',
      format: 'onsite',
      price: 420,
      seats: 0,
    },
    {
      id: 'p21',
      title: 'Projekte sicher planen',
      tutor: 'Malte Ostrow',
      date: '04.11.2025',
      format: 'online',
      price: 280,
      seats: 6,
    },
  ],
  bookings: [
    { nr: 5108, title: 'Rhetorik im Alltag', date: '12.05.2025', price: 260, state: 'attended' },
    { nr: 5233, title: 'Zeitmanagement', date: '18.09.2025', price: 150, state: 'booked' },
    { nr: 5240, title: 'Buchführung Grundlagen', date: '25.09.2025', price: 310, state: 'booked' },
  ],
  profile: { phone: '', city: 'Lindenau', notify: ['reminder'] },
});

export const euro = (amount) => `${amount.toFixed(2).replace('.', ',')} €`;

export function book(seminar, participant) {
  const { title, date, price } = seminar;
  if (seminar.seats < 1) throw new Error(`Seminar ${seminar.id} ist ausgebucht`);
  seminar.seats -= 1;
  store.bookings.push({
    nr: store.bookings.at(-1).nr + 1,
    title,
    date,
    price,
    participant,
    state: 'booked',
  });
}
