start({
  opened: { open: true },
  date: dayjs,
  tabs: (panes) => ({ items: panes.map(([label, children]) => ({ key: label, label, children })) }),
  text: { search: 'Find a model', rider: 'Name of rider', book: 'Book now' },
  ids: { book: 'hire-submit' },
  extras: ['Helmet', 'Lights'],
  repairs: [['True the rear wheel', 'Monday'], ['Bleed the brakes', 'Friday']],
  canRetire: (bike) => bike.key !== 'B-104',
  book: (hire) => (hire.Helmet ? { type: 'error', message: 'The hire was not booked' } : { type: 'success', message: 'The hire is booked' }),
});
