import { expect, test } from '@playwright/test';
import { enlarge, lightbox, openGuide } from './support';

test.beforeEach(async ({ page }) => {
  await openGuide(page);
  await enlarge(page, 'Lantern clock');
});

test('moves to the next exhibit', async ({ page }) => {
  await page.locator(lightbox.next).click(); // @15
  await expect(page.locator(lightbox.counter)).toHaveText('3 / 3'); // @16
  await expect(page.locator(lightbox.caption)).toHaveText('Pocket watch'); // @17
});

test('moves to the previous exhibit', async ({ page }) => {
  await page.getByTitle('Previous (arrow left)').click(); // @18
  await expect(page.getByText('1 / 3')).toBeVisible(); // @19
});

test('zooms in on an exhibit', async ({ page }) => {
  await page.locator('button[title="Zoom in/out"]').click(); // @20
  await expect(page.getByRole('dialog')).toHaveClass(/pswp--zoomed-in/);
});

test('keeps the thumbnail under the enlargement', async ({ page }) => {
  await expect(page.getByAltText('Lantern clock')).toHaveAttribute('width', '180'); // @21
});

test('closes the enlargement', async ({ page }) => {
  await page.getByRole('button', { name: 'Close (Esc)' }).click(); // @22
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('offers to share an exhibit', async ({ page }) => {
  await page.getByRole('button', { name: 'Share' }).click(); // @23
});

test('offers the whole screen', async ({ page }) => {
  await expect(page.locator('.pswp__button--fs')).toBeVisible(); // @24
});
