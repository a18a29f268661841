const ROUTES = { '#/story': 'story', '#/basket': 'cart', '#/wrap-up': 'checkout', '#/hooray': 'thanks' };
const SOLD_OUT = ['throw'];
const SURCHARGE = { planter: 4 };
const checkout = $('.WrapUp_form__7sDnb');
const whisper = (text) => ($('.Whisper_root__5vKtr').textContent = text);

function renderCatalog() {
  $('.Shelf_grid__Zq81c').innerHTML = shop.find($('.Shelf_query__aP6yx').value, $('.Shelf_order__Lw04p').value).map((p) => `
    <li class="Tile_root__D8eqs" data-sku="${p.sku}">
      <span class="Tile_eyebrow__g1Yhn">${p.category}</span>
      <div class="Tile_head__Ko27v"><h2 class="Tile_title__3mBzr">${p.name}</h2><span class="Tile_amount__Vc50t">${money(p.price)}</span></div>
      <div class="Tile_foot__s6NAw">
        ${SOLD_OUT.includes(p.sku)
          ? '<button class="Button_root__x3Fj1 Button_solid__M6cwa" value="alert">Give me a nudge</button>'
          : '<button class="Button_root__x3Fj1 Button_solid__M6cwa" value="more">Make it mine</button>'}
        <button class="Button_root__x3Fj1" value="wish">Maybe someday</button>
      </div>
    </li>`).join('');
}
function renderCart() {
  $('.Pill_root__c9WmT').textContent = shop.count();
  $('.Basket_list__N1ocv').innerHTML = shop.lines().map((line) => `
    <li class="Line_root__tR4u0" data-sku="${line.sku}">
      <span class="Line_title__Bx9ge">${line.name}</span> <span class="Line_amount__f2QpL">${money(line.price * line.quantity)}</span>
      <div class="Stepper_root__iH3d7">
        <button class="Stepper_step__6ZyoM" value="less" aria-label="One fewer">−</button> <span class="Stepper_value__wE8k1">${line.quantity}</span>
        <button class="Stepper_step__6ZyoM" value="more" aria-label="One more, please">+</button>
      </div>
      <button class="Button_root__x3Fj1" value="wish">Maybe someday</button> <button class="Button_root__x3Fj1" value="drop">Put it back</button>
    </li>`).join('') || '<li class="Basket_blank__o5Jsc">Nothing here but tissue paper.</li>';
  $('.Summary_value__Hd72m').textContent = money(shop.subtotal());
  $('.Summary_strong__q0RzU').textContent = money(shop.total());
  $('[data-testid=amount-due]').textContent = money(shop.total() + (checkout.shipping.value === 'express' ? 12 : 0));
}

$('main').onclick = async ({ target }) => {
  const sku = target.closest('[data-sku]')?.dataset.sku;
  if (!sku || !target.matches('button')) return;
  if (target.value === 'wish' || target.value === 'alert') {
    await api('wishlist', 'POST', { sku, notify: target.value === 'alert' });
    return whisper(target.value === 'alert' ? 'We’ll holler when it’s back.' : 'Tucked away for later.');
  }
  await shop.set(sku, target.value === 'drop' ? 0 : (shop.cart[sku] ?? 0) + (target.value === 'less' ? -1 : 1));
  renderCart();
};
$('.Shelf_query__aP6yx').oninput = $('.Shelf_order__Lw04p').onchange = renderCatalog;
$('.Promo_root__Ee5vK').onsubmit = (event) => shop.redeem(fields(event).code).then(renderCart);
checkout.onchange = renderCart;
checkout.onsubmit = async (event) => {
  $('.Thanks_ref__Pz9i4').textContent = (await api('orders', 'POST', { ...fields(event), items: shop.cart })).number;
  shop.cart = {};
  renderCart();
  location.hash = '#/hooray';
};
$('.Letters_root__j4UoC').onsubmit = async (event) => {
  const { ok } = await api('newsletter', 'POST', fields(event));
  whisper(ok ? 'Welcome to the shed!' : 'Oh crumbs, you are not on the list.');
};
onhashchange = () => show(ROUTES[location.hash] ?? 'catalog');
api('products').then((products) => {
  shop.products = products.map((p) => ({ ...p, price: p.price + (SURCHARGE[p.sku] ?? 0) }));
  renderCatalog();
  renderCart();
  onhashchange();
});
