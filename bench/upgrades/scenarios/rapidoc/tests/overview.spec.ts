import { expect, test } from '@playwright/test';
import { ReferencePage } from './pages/reference-page';

let reference: ReferencePage;

test.beforeEach(async ({ page }) => {
  reference = new ReferencePage(page);
  await reference.open();
});

test('introduces the API', async ({ page }) => {
  await expect(reference.banner).toHaveText('Seed bank'); // @2
  await expect(page.locator('#overview > .m-markdown')).toContainText('Packets of seed'); // @3
});

test('points at the sandbox', async ({ page }) => {
  await expect(page.getByText('API SERVER:')).toBeVisible(); // @4
  await expect(page.locator('#api-servers').getByRole('radio')).toBeChecked(); // @5
});

test('lists the operations', async ({ page }) => {
  await expect(page.locator('.section-tag', { hasText: 'Deposit' }).locator('.descr p')).toHaveText([/packets/, 'Deposit a packet']); // @6
  await page.getByText('List packets').click(); // @7
  await expect(page.getByText('Botanical family')).toBeVisible();
});

test('folds a section away', async ({ page }) => {
  await page.locator('#Swaps').click(); // @8
  await expect(page.getByText('Offer a swap')).toBeHidden();
});

test('documents how to withdraw a swap', async ({ page }) => {
  await expect(page.locator('[id="delete-/swaps"] .path')).toHaveText('/swaps'); // @9
});

test('takes a member key', async ({ page }) => {
  await page.getByPlaceholder('api-token').fill('sample-key'); // @10
  await reference.auth.getByRole('button', { name: 'SET' }).click(); // @11
  await expect(page.getByText('1 API key applied')).toBeVisible();
});

test('describes a deposit', async ({ page }) => {
  await page.locator('div.endpoint-head.post', { hasText: '/packets.json' }).click(); // @12
  await expect(page.getByText('Deposited')).toBeVisible();
});
