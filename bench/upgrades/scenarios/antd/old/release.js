start({
  opened: { visible: true },
  date: moment,
  tabs: (panes) => ({ animated: false, children: panes.map(([tab, body]) => h(A.Tabs.TabPane, { key: tab, tab }, body)) }),
  text: { search: 'Search models', rider: 'Rider name', book: 'Book' },
  ids: { book: 'book-btn' },
  extras: ['Helmet', 'Basket', 'Lights'],
  repairs: [['True the rear wheel', 'Monday'], ['Replace the chain', 'Friday'], ['Bleed the brakes', 'Friday']],
  canRetire: () => true,
  book: () => ({ type: 'success', message: 'The hire is booked' }),
});
