const ROUTES = { '#/cart': 'cart', '#/checkout': 'checkout', '#/thanks': 'thanks' };

function renderCatalog() {
  $('.product-grid').innerHTML = shop.find($('.search-input').value, $('.sort-select').value).map((p) => `
    <div class="product-card" data-sku="${p.sku}">
      <h2 class="product-name">${p.name}</h2>
      <p class="product-category">${p.category}</p>
      <p class="product-price">${money(p.price)}</p>
      <button class="button add-to-cart">Add to cart</button>
    </div>`).join('');
}
function renderCart() {
  $('.cart-count').textContent = shop.count();
  $('.cart-lines').innerHTML = shop.lines().map((line) => `
    <li class="cart-line" data-sku="${line.sku}">
      <span class="line-name">${line.name}</span>
      <button class="decrease" aria-label="Decrease quantity">−</button> <span class="line-quantity">${line.quantity}</span>
      <button class="increase" aria-label="Increase quantity">+</button>
      <span class="line-total">${money(line.price * line.quantity)}</span>
      <button class="remove">Remove</button>
    </li>`).join('') || '<li class="cart-empty">Your cart is empty.</li>';
  $('.totals-subtotal').textContent = money(shop.subtotal());
  $('.totals-total').textContent = money(shop.total());
  $('[data-testid=amount-due]').textContent = money(shop.total() + ($('.checkout-form').shipping.value === 'express' ? 12 : 0));
}

$('main').onclick = async ({ target }) => {
  const sku = target.closest('[data-sku]')?.dataset.sku;
  if (!sku || !target.matches('button')) return;
  await shop.set(sku, target.matches('.remove') ? 0 : (shop.cart[sku] ?? 0) + (target.matches('.decrease') ? -1 : 1));
  renderCart();
};
$('.search-input').oninput = $('.sort-select').onchange = renderCatalog;
$('.coupon-form').onsubmit = (event) => shop.redeem(fields(event).code).then(renderCart);
$('.checkout-form').onchange = renderCart;
$('.checkout-form').onsubmit = async (event) => {
  $('.order-number').textContent = (await api('orders', 'POST', { ...fields(event), items: shop.cart })).number;
  shop.cart = {};
  renderCart();
  location.hash = '#/thanks';
};
$('.newsletter').onsubmit = async (event) => {
  const { ok } = await api('newsletter', 'POST', fields(event));
  $('.flash').textContent = ok ? 'You are on the list.' : 'Subscription failed.';
};
onhashchange = () => show(ROUTES[location.hash] ?? 'catalog');
api('products').then((products) => { shop.products = products; renderCatalog(); renderCart(); onhashchange(); });
