export type Sailing = {
  id: string;
  from: string;
  to: string;
  departs: string;
  vessel: string;
  fare: number;
  spaces: number;
};
export type Booking = {
  ref: string;
  name: string;
  route: string;
  departs: string;
  paid: number;
  status: 'Confirmed' | 'Cancelled';
};

export async function api<T>(path: string, method = 'GET', body?: unknown): Promise<T> {
  const response = await fetch(`/api/${path}.json`, {
    method,
    body: body ? JSON.stringify(body) : undefined,
  });
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status}`);
  return response.json();
}
