import { expect, test } from '@playwright/test';
import { Studio } from './studio';

let studio: Studio;

test.beforeEach(async ({ page }) => {
  studio = new Studio(page);
  await studio.open();
  await studio.select('tickets');
});

test('resizes the ticket link', async ({ page }) => {
  await expect(studio.selection).toContainText('#tickets'); // @1
  await expect(page.locator('.gjs-sm-title')).toHaveText(['Dimension', 'Typography']); // @2
  await studio.sector('dimension').click(); // @3
  await page.locator('#gjs-sm-height input').fill('48'); // @4
});

test('gives the link a class', async ({ page }) => {
  await page.locator('.gjs-clm-tags .fa-plus').click(); // @5
  await page.locator('#gjs-clm-new').fill('loud'); // @6
  await page.keyboard.press('Enter');
  await expect(studio.canvas.getByText('Get tickets')).toHaveClass(/loud/);
});

test('duplicates the link and deletes the copy', async () => {
  await studio.toolbar.locator('.fa-clone').click(); // @7
  await expect(studio.canvas.getByText('Get tickets')).toHaveCount(2);
  await studio.toolbar.locator('.gjs-toolbar-item.fa-trash-o').click(); // @8
  await expect(studio.canvas.getByText('Get tickets')).toHaveCount(1);
});

test('edits where the link goes', async ({ page }) => {
  await page.getByTitle('Settings').click(); // @9
  await expect(page.locator('.gjs-trt-traits .gjs-label')).toHaveText(['Title', 'Href', 'Target']); // @10
  await page.locator("//div[@title='Href']/following-sibling::div//input").fill('#box-office'); // @11
  await page.locator('.gjs-trt-trait .gjs-input-holder select').selectOption({ label: 'New window' }); // @12
});

test('hides the poster from the layers', async ({ page }) => {
  await page.getByTitle('Open Layer Manager').click();
  await expect(page.locator('.gjs-layer__t-wrapper > .gjs-layer-count')).toHaveText('3'); // @13
  await studio.layerEye('image').click(); // @14
  await expect(studio.canvas.getByAltText('Poster')).toBeHidden();
});
