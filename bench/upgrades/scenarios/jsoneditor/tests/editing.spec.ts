import { expect, test } from '@playwright/test';
import { SettingsPage } from './pages/settings-page';

const SCHEMA_WARNING = 'button.jsoneditor-schema-error';

let settings: SettingsPage;

test.beforeEach(async ({ page }) => {
  settings = new SettingsPage(page);
  await settings.open();
});

test('warns of too high a target', async ({ page }) => {
  await settings.value('target').dblclick(); // @1
  await settings.type('50');
  await expect(settings.row('target').locator(SCHEMA_WARNING)).toBeVisible(); // @2
});

test('shuts the vents and thinks better of it', async ({ page }) => {
  await page.locator('#editor input[type="checkbox"]').click(); // @3
  await expect(settings.preview).toContainText('"vents":false'); // @4
  await settings.undo.click(); // @5
  await expect(settings.preview).toContainText('"vents":true');
  await expect(page.locator('.jsoneditor-menu > .jsoneditor-redo')).toBeEnabled(); // @6
});

test('sorts the keys', async ({ page }) => {
  await page.getByRole('button', { name: 'Sort contents' }).click(); // @7
  await expect(page.locator('.pico-modal-header')).toContainText('Sort'); // @8
  await page.getByRole('dialog').getByRole('button', { name: 'Ok' }).click(); // @9
  await expect(settings.preview).toContainText('{"crops"');
});

test('backs out of a transformation', async ({ page }) => {
  await page.getByTitle('Filter, sort, or transform contents').click(); // @10
  await expect(page.locator('#query')).toBeEditable(); // @11
  await page.getByRole('button', { name: 'Close' }).click(); // @12
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('publishes the settings', async ({ page }) => {
  await settings.publish.click(); // @13
  await expect(page.getByText('Settings published')).toBeVisible(); // @14
});

test('offers to restore a backup', async ({ page }) => {
  await page.locator('#restore-backup').click(); // @15
});
