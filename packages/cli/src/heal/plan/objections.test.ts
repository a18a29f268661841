import { caseOf, chain, CLICK, hasText, VISIBLE } from '@pw-heal/strategies/case.fixture';
import { expect, test } from 'vitest';
import { objectionsTo } from './objections';

const after = `
  <nav><ul><li><a href="/">Home</a></li><li><a href="/help">Help</a></li></ul></nav>
  <div id="cards" class="css-a1b2c3">
    <div class="card" data-testid="tea"><h2>Tea</h2><button>Buy</button></div>
    <div class="card" data-testid="jam"><h2>Jam</h2><button>Buy</button></div>
  </div>
  <p class="css-p9q8r7">In stock</p><h3 class="css-h5j6k7">Offers</h3><p role="alert" class="alert-success">Saved</p>`;

test.each([
  [`locator('nav li:nth-child(2) a')`, `getByRole('link', { name: 'Help' })`, CLICK],
  [`locator('.css-a1b2c3 button').nth(1)`, `getByRole('button', { name: 'Buy' }).nth(1)`, CLICK],
  [`locator('.css-h5j6k7')`, `getByRole('heading', { name: 'Offers' })`, VISIBLE],
])('%s may become %s', (locator, replacement, call) => {
  expect(objectionsTo(caseOf({ after, locator, call }).problem)(chain(replacement))).toBeUndefined();
});

test.each([
  [`locator('.card:nth-child(2) button')`, `getByTestId('jam').getByRole('button')`, CLICK, /item of a list/],
  [`locator('.card').first()`, `getByTestId('tea').first()`, CLICK, /item of a list/],
  [`locator('.css-h5j6k7')`, `getByRole('heading', { name: 'Offers' })`, hasText('Offers'), /test checks/],
  [`locator('.css-p9q8r7')`, `getByText('In stock')`, VISIBLE, /may be data/],
  [`locator('.alert-success')`, `getByRole('alert')`, VISIBLE, /"success"/],
  [`locator('//p[text()="Saved"]')`, `getByRole('alert')`, VISIBLE, /its text/],
])('%s may not become %s', (locator, replacement, call, reason) => {
  expect(objectionsTo(caseOf({ after, locator, call }).problem)(chain(replacement))).toMatch(reason);
});
