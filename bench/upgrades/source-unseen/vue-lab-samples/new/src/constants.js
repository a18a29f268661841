export const NAV_ITEMS = [
  { path: '/samples', label: 'Worklist' },
  { path: '/intake', label: 'Accessioning' },
  { path: '/storage', label: 'Cold storage' },
];

export const STATUS_LABELS = {
  received: 'Received',
  testing: 'Testing',
  hold: 'Held',
  reported: 'Reported',
};

export const TODAY = '2026-03-04';

export const QUICK_FILTERS = [
  { key: 'all', label: 'All', test: () => true },
  { key: 'new', label: 'Waiting', test: (s) => s.status === 'received' },
  { key: 'active', label: 'At the bench', test: (s) => s.status === 'testing' },
  { key: 'late', label: 'Overdue', test: (s) => s.due < TODAY && s.status !== 'reported' },
  { key: 'done', label: 'Completed', test: (s) => s.status === 'reported' },
];

export const COLUMNS = [
  { key: 'id', label: 'Accession' },
  { key: 'client', label: 'Customer' },
  { key: 'matrix', label: 'Type' },
  { key: 'assay', label: 'Test' },
  { key: 'due', label: 'Report by' },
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

export const MAX_DRIFT = 5;
