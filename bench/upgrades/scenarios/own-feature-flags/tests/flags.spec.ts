import { expect } from '@playwright/test';
import { test } from './fixtures';

test('turns a flag on in production', async ({ page, flags }) => {
  await flags.toggle('express-checkout', 'production').click(); // @1
  await expect(flags.toast()).toHaveText('express-checkout is on in production'); // @2
  await expect(page.getByTestId('prod-count')).toHaveText('3'); // @3
});

test('staging and production are switched separately', async ({ page, flags }) => {
  await flags.toggle('dark-theme', 'staging').click(); // @4
  await expect(page.getByRole('switch', { name: 'dark-theme in staging' })).toBeChecked(); // @5
  await expect(page.locator('[data-testid="toggle-dark-theme-production"]')).toHaveAttribute('aria-checked', 'false'); // @6
});

test('kills a live flag of one team', async ({ page, flags }) => {
  await page.locator('#ownerFilter').selectOption('Web'); // @7
  await expect(flags.rows()).toHaveCount(2); // @8
  await flags.toggle('bulk-invite', 'production').click(); // @9
  await expect(page.getByRole('status')).toHaveText('bulk-invite is off in production');
});

test('finds an experiment and stops it', async ({ page, flags }) => {
  await page.locator('#flagSearch').fill('ranking'); // @10
  await flags.toggle('search-ranking-v2', 'staging').click(); // @11
  await expect(page.getByRole('status')).toHaveText('search-ranking-v2 is off in staging');
});

test('creates a flag', async ({ page, flags }) => {
  await page.getByTestId('new-flag-btn').click(); // @12
  await page.getByLabel('Flag key').fill('gift-wrap'); // @13
  await page.locator('//select[@id="newFlagOwner"]').selectOption('Web'); // @14
  await page.getByTestId('create-submit-btn').click(); // @15
  await expect(page.getByRole('row', { name: 'gift-wrap' })).toContainText('Web'); // @16
});

test('widens a rollout', async ({ page, flags }) => {
  await flags.edit('express-checkout').click(); // @17
  await page.getByLabel('Rollout percentage').fill('50'); // @18
  await page.getByTestId('edit-save-btn').click(); // @19
  await expect(flags.rollout('express-checkout')).toHaveText('50%'); // @20
});

test('archives a finished flag', async ({ page, flags }) => {
  await flags.edit('saved-cards').click(); // @21
  await page.getByTestId('edit-archive-btn').click(); // @22
  await expect(page.getByRole('status')).toHaveText('Archived saved-cards');
});

test('saves the project safeguards', async ({ page, flags }) => {
  await page.getByTestId('nav-settings').click(); // @23
  await page.locator('#requireApproval').check(); // @24
  await page.getByRole('switch', { name: 'Warn about stale flags' }).uncheck(); // @25
  await page.getByTestId('settings-save-btn').click(); // @26
  await expect(page.getByText('Settings saved')).toBeVisible(); // @27
});

test('opts in to notifications', async ({ page, flags }) => {
  await page.getByRole('link', { name: 'Settings' }).click(); // @28
  await page.locator('#notifyDigest').check(); // @29
  await page.locator('#notifyChat').check(); // @30
  await expect(page.getByRole('switch', { checked: true })).toHaveCount(3);
});
