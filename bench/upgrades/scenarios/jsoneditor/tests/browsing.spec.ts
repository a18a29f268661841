import { expect, test, type Page } from '@playwright/test';
import { SettingsPage } from './pages/settings-page';

const toolbar = {
  expandAll: 'button.jsoneditor-expand-all',
  collapseAll: 'button[title="Collapse all fields"]',
};

function valueOf(page: Page, key: string) {
  return page.locator(`//div[text()='${key}']/parent::td/following-sibling::td/div[contains(@class,'jsoneditor-value')]`);
}

let settings: SettingsPage;

test.beforeEach(async ({ page }) => {
  settings = new SettingsPage(page);
  await settings.open();
});

test('shows the top of the document', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Greenhouse settings' })).toBeVisible(); // @16
  await expect(page.locator('div.jsoneditor-field')).toContainText(['name', 'target', 'vents', 'sensors', 'crops']); // @17
  await expect(valueOf(page, 'name')).toHaveText('North greenhouse'); // @18
});

test('opens one branch', async ({ page }) => {
  await settings.row('sensors').locator('button.jsoneditor-collapsed').click(); // @19
  await expect(page.locator('#editor').getByText('roof-1')).toBeVisible(); // @20
});

test('opens and shuts every branch', async ({ page }) => {
  const basil = page.locator('#editor').getByText('basil');
  await page.locator(toolbar.expandAll).click(); // @21
  await expect(basil).toBeVisible();
  await page.locator(toolbar.collapseAll).click(); // @22
  await expect(basil).toBeHidden();
});

test('finds a sensor', async ({ page }) => {
  await page.locator('#editor').getByText('North greenhouse').click();
  await page.keyboard.press('ControlOrMeta+f');
  await settings.search.pressSequentially('bed'); // @23
  await expect(page.locator('.jsoneditor-highlight-active')).toContainText('bed'); // @24
  await expect(page.getByTitle('Next result (Enter)')).toBeEnabled(); // @25
});

test('mists every hour', async () => {
  await expect(settings.value('misting')).toHaveText('hourly'); // @26
});

test('shows the path of the selected field', async ({ page }) => {
  await page.locator('#editor').getByText('vents').click();
  await expect(page.locator('.jsoneditor-treepath-element').last()).toHaveText('vents'); // @27
});
