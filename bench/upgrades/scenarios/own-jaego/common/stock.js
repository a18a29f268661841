export const items = await (await fetch('/api/items.json')).json();
export const $ = (selector, root = document) => root.querySelector(selector);
const post = async (name, body) => (await fetch(`/api/${name}.json`, { method: 'POST', body: JSON.stringify(body) })).json();

export const find = (text, site, lowOnly) =>
  items.filter((item) => (item.name + item.sku).includes(text) && (!site || item.site === site) && (!lowOnly || item.qty < item.min));

/** Resolves to false if there is too little stock. */
export async function move(item, change) {
  if (item.qty + change < 0) return false;
  await post('movements', { sku: item.sku, change });
  item.qty += change;
  return true;
}

export const order = (form) => post('orders', Object.fromEntries(new FormData(form)));

export function clone(id) {
  return document.getElementById(id).content.firstElementChild.cloneNode(true);
}
