const $ = (selector) => document.querySelector(selector);
const money = (amount) => `$${amount.toFixed(2)}`;
const api = (name, method = 'GET', body) => fetch(`/api/${name}.json`, { method, body: body && JSON.stringify(body) }).then((response) => response.json());
const fields = (event) => (event.preventDefault(), Object.fromEntries(new FormData(event.target)));

const shop = {
  products: [],
  cart: {},
  discount: 0,
  find(query, order) {
    const found = this.products.filter((p) => `${p.name} ${p.category}`.toLowerCase().includes(query.toLowerCase()));
    return order === 'price' ? found.sort((a, b) => a.price - b.price) : found;
  },
  lines: () => shop.products.filter((p) => shop.cart[p.sku]).map((p) => ({ ...p, quantity: shop.cart[p.sku] })),
  count: () => shop.lines().reduce((sum, line) => sum + line.quantity, 0),
  subtotal: () => shop.lines().reduce((sum, line) => sum + line.price * line.quantity, 0),
  total: () => shop.subtotal() * (1 - shop.discount),
  async set(sku, quantity) {
    await api('cart', 'PUT', { sku, quantity });
    this.cart[sku] = quantity;
  },
  async redeem(code) {
    this.discount = (await api('coupons', 'POST', { code }))[code] ?? 0;
  },
};

function show(view) {
  for (const section of document.querySelectorAll('main > section')) section.hidden = section.id !== view;
}
