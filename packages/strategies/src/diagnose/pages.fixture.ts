// Pages full of lookalikes. `data-pick` marks an element that a test might use, with what its source would call it.

const products = [
  ['mug', 'Enamel mug', '14.00'],
  ['apron', 'Linen apron', '38.00'],
  ['spoon', 'Oak spoon', '9.50'],
].map(
  ([id, name, price]) => `
    <li class="product-card" data-testid="product-${id}">
      <h3 class="product-title">${name}</h3>
      <span class="product-price" data-pick="price">$${price}</span>
      <button class="btn add-to-cart" id="add-${id}" data-pick="addToCart">Add to cart</button>
      <button class="btn add-to-wishlist" data-pick="addToWishlist">Add to wishlist</button>
    </li>`,
);

const members = [
  ['101', 'Amara Okafor', 'Owner'],
  ['102', 'Jonas Weber', 'Editor'],
  ['103', 'Mei Tanaka', 'Editor'],
].map(
  ([id, name, role]) => `
    <tr class="member-row" data-testid="member-${id}">
      <td class="member-name">${name}</td>
      <td><span class="member-role" data-pick="role">${role}</span></td>
      <td>
        <button class="btn edit-member" data-testid="edit-${id}" data-pick="editButton">Edit</button>
        <button class="btn delete-member" data-testid="delete-${id}" data-pick="deleteButton">Delete</button>
      </td>
    </tr>`,
);

const field = (id: string, label: string, pick: string): string => `
  <div class="form-field">
    <label for="${id}">${label}</label>
    <input id="${id}" name="${id.replace('-', '_')}" class="form-input" data-pick="${pick}">
  </div>`;

export const PAGES = {
  shop: `
    <header class="site-header">
      <nav class="main-nav">
        <a href="/cart" class="nav-link cart-link" data-pick="cartLink">Cart</a>
        <a href="/login" class="nav-link" id="login-link" data-pick="signIn">Sign in</a>
        <a href="/register" class="nav-link" id="register-link" data-pick="signUp">Sign up</a>
      </nav>
      <input id="product-search" class="search-input" placeholder="Search products" data-pick="searchBox">
    </header>
    <main><h1>Kitchen</h1><ul class="product-grid">${products.join('')}</ul></main>
    <footer class="site-footer">
      <input id="newsletter-email" placeholder="Your email" data-pick="newsletterEmail">
      <button class="btn subscribe" data-testid="subscribe-button" data-pick="subscribe">Subscribe</button>
    </footer>`,
  team: `
    <main>
      <h1>Team</h1>
      <div class="toolbar">
        <button id="import-csv" class="btn" data-pick="importButton">Import CSV</button>
        <button id="export-csv" class="btn" data-pick="exportButton">Export CSV</button>
        <button id="export-pdf" class="btn" data-pick="pdfButton">Export PDF</button>
        <button id="add-member" class="btn btn-primary" data-testid="add-member" data-pick="addMember">Add member</button>
      </div>
      <table class="members"><thead><tr><th>Name</th><th>Role</th><th>Actions</th></tr></thead>
        <tbody>${members.join('')}</tbody></table>
      <div class="pager">
        <a href="/team/1" class="pager-link pager-previous" data-pick="previousPage">Previous</a>
        <a href="/team/3" class="pager-link pager-next" data-pick="nextPage">Next</a>
      </div>
    </main>`,
  checkout: `
    <main>
      <h1>Checkout</h1>
      <form class="checkout-form">
        <section class="shipping"><h2>Shipping address</h2>
          ${field('shipping-street', 'Street', 'shippingStreet')}${field('shipping-city', 'City', 'shippingCity')}
        </section>
        <section class="billing"><h2>Billing address</h2>
          ${field('billing-street', 'Street', 'billingStreet')}${field('billing-city', 'City', 'billingCity')}
        </section>
        <label class="option"><input type="checkbox" id="gift-wrap" data-pick="giftWrap"> Gift wrap</label>
        <label class="option"><input type="checkbox" id="accept-terms" data-pick="terms"> I accept the terms</label>
        <div class="summary">
          <p>Subtotal <span id="order-subtotal" class="amount" data-pick="subtotal">$52.00</span></p>
          <p>Total <span id="order-total" class="amount" data-testid="total" data-pick="total">$52.00</span></p>
        </div>
        <div class="form-actions">
          <button class="btn" id="save-order" data-pick="saveForLater">Save for later</button>
          <button class="btn btn-primary" id="submit-order" data-pick="submitOrder">Submit order</button>
        </div>
      </form>
    </main>`,
  account: `
    <main>
      <h1>Settings</h1>
      <section class="profile"><h2>Profile</h2>
        ${field('first-name', 'First name', 'firstName')}${field('last-name', 'Last name', 'lastName')}
        <button class="btn save-button" data-testid="save-profile" data-pick="saveProfile">Save</button>
      </section>
      <section class="security"><h2>Security</h2>
        ${field('recovery-email', 'Recovery email', 'recoveryEmail')}
        <button class="btn save-button" data-testid="save-security" data-pick="saveSecurity">Save</button>
      </section>
      <div class="modal" role="dialog">
        <h2 class="modal-title" data-pick="dialogTitle">Delete your photo?</h2>
        <button class="modal-close" aria-label="Close" data-pick="closeButton">×</button>
        <div class="modal-footer">
          <button class="btn cancel-button" data-pick="cancel">Cancel</button>
          <button class="btn confirm-button" id="confirm-delete" data-pick="confirm">Delete</button>
        </div>
      </div>
      <p class="toast toast-success" role="status" data-pick="successToast">Profile saved</p>
      <p class="toast toast-info" role="status" data-pick="infoToast">Your trial ends soon</p>
    </main>`,
};
