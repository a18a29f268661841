import { reactive } from 'vue';

export const store = reactive({ samples: [], freezers: [], toast: null });

export async function api(path, method = 'GET', body) {
  const response = await fetch(`/api/${path}.json`, { method, body: body && JSON.stringify(body) });
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status}`);
  return response.json();
}

export async function load() {
  [store.samples, store.freezers] = await Promise.all([api('samples'), api('freezers')]);
}

export function notify(text, tone = 'success') {
  store.toast = { text, tone };
}
