export const reservations = [
  { ref: 'HH-2041', guest: 'Ingrid Solheim', room: '204', plan: 'Flexible', balance: 0 },
  { ref: 'HH-2042', guest: 'Tomasz Wrona', room: '311', plan: 'Flexible', balance: 240 },
  { ref: 'HH-2043', guest: 'Amara Diallo', room: '108', plan: 'Saver', balance: 0, vip: true },
  { ref: 'HH-2044', guest: 'Kenji Morita', room: '402', plan: 'Corporate', balance: 515 },
];

export const charges = [
  { id: 71, item: 'Parking', amount: 18 },
  { id: 72, item: 'Minibar', amount: 12 },
  { id: 73, item: 'Laundry', amount: 25 },
];

export const mealPlans = [
  { value: 'RO', label: 'Room only' },
  { value: 'BB', label: 'Bed and breakfast' },
  { value: 'HB', label: 'Half board' },
];

export const roomTypes = [
  { code: 'single', name: 'Single', rate: 95, waitlisted: 1 },
  { code: 'double', name: 'Double', rate: 140, waitlisted: 2 },
  { code: 'suite', name: 'Suite', rate: 260, waitlisted: 3 },
];
