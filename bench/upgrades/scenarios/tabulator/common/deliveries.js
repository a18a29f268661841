const columns = [
  { title: 'Note', field: 'note' },
  { title: 'Due', field: 'due' },
  { title: 'Pallets', field: 'pallets' },
];

new Tabulator('#deliveries', { layout: 'fitColumns', groupBy: 'supplier', columns, ajaxURL: '/api/deliveries.json' });
new Tabulator('#returns', { layout: 'fitColumns', columns, ajaxURL: '/api/returns.json', placeholder: 'Nothing to return', height: 140 });
