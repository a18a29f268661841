export interface Expense {
  id: number;
  date: string;
  merchant: string;
  category: string;
  cents: number;
  status: 'draft' | 'submitted' | 'paid';
}

export interface Report {
  id: number;
  owner: string;
  title: string;
  cents: number;
  items: number;
  currency: string;
}

export const CATEGORIES = [
  'Travel',
  'Lodging',
  'Meals',
  'Supplies',
  'Software',
];

export async function api<T>(
  path: string,
  method = 'GET',
  body?: unknown,
): Promise<T> {
  const response = await fetch(`/api/${path}.json`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: body ? JSON.stringify(body) : undefined,
  });
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status}`);
  return response.json();
}

export const money = (cents: number, currency = 'USD') =>
  new Intl.NumberFormat('en-US', { style: 'currency', currency }).format(
    cents / 100,
  );
