export const NAV_ITEMS = [
  { path: '/samples', label: 'Samples' },
  { path: '/intake', label: 'Log a sample' },
  { path: '/freezers', label: 'Freezers' },
];

export const STATUS_LABELS = {
  received: 'Received',
  testing: 'Testing',
  hold: 'Held',
  reported: 'Reported',
};

export const QUICK_FILTERS = [
  { key: 'all', label: 'All', test: () => true },
  { key: 'new', label: 'Not started', test: (s) => s.status === 'received' },
  { key: 'active', label: 'In progress', test: (s) => s.status === 'testing' },
  { key: 'hold', label: 'On hold', test: (s) => s.status === 'hold' },
  { key: 'done', label: 'Completed', test: (s) => s.status === 'reported' },
];

export const COLUMNS = [
  { key: 'id', label: 'Sample' },
  { key: 'client', label: 'Client' },
  { key: 'matrix', label: 'Matrix' },
  { key: 'assay', label: 'Assay' },
  { key: 'due', label: 'Due date' },
];

export const MATRICES = ['Water', 'Soil', 'Food'];

export const ASSAY_PRICES = {
  Nitrate: 28,
  Coliforms: 36,
  'Heavy metals': 120,
  Listeria: 64,
  pH: 12,
};

export const RUSH_RATE = 0.5;
