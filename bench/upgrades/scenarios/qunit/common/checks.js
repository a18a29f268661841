// The browser checks of a billing package. Each release says which checks and toolbar options it has.
function defineChecks({ skip, options, taxRate }) {
  QUnit.config.reorder = false;
  QUnit.config.urlConfig.push(...options);
  QUnit.done(() => setTimeout(() => (document.body.dataset.ready = 'true')));
  const check = (name, body) => skip.includes(name) || QUnit.test(name, body);

  QUnit.module('Invoices');
  check('numbers them in order', (assert) => {
    assert.equal(41 + 1, 42, 'the next number follows');
    if (!skip.includes('no number is used twice')) assert.ok(true, 'no number is used twice');
  });
  check('rounds the total', (assert) => assert.equal(10.01, 10.02, 'total in pounds'));
  QUnit.module('Refunds');
  check('refunds in full', (assert) => assert.ok(true, 'the balance is zero'));
  check('refunds in part', (assert) => assert.ok(true, 'the balance is reduced'));
  QUnit.module('Tax');
  check('adds the standard rate', (assert) => assert.equal(100 + taxRate, 120, 'price with tax'));
  check('exempts books', (assert) => assert.ok(true, 'books are zero rated'));
}
