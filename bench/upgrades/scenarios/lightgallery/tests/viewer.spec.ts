import { expect, test } from '@playwright/test';
import { Viewer } from './pages/viewer';

let viewer: Viewer;

test.beforeEach(async ({ page }) => {
  viewer = new Viewer(page);
  await viewer.open('Heron');
});

test('moves to the next print', async ({ page }) => {
  await viewer.next.click(); // @1
  await expect(viewer.position).toHaveText('2'); // @2
  await expect(viewer.caption).toHaveText('Quarry'); // @3
  await expect(page.getByRole('button', { name: 'Previous slide' })).toBeEnabled(); // @4
});

test('jumps to the last print', async ({ page }) => {
  await viewer.thumbnail(3).click(); // @5
  await expect(page.locator('#lg-counter')).toHaveText('4 / 4'); // @6
});

test('shows the print and offers the file', async ({ page }) => {
  await expect(page.getByRole('dialog').getByRole('img', { name: 'Heron' })).toHaveClass(/lg-image/); // @7
  await expect(page.locator('a#lg-download')).toHaveAttribute('href', /heron\.svg/); // @8
});

test('zooms in and out', async ({ page }) => {
  await page.locator('#lg-zoom-in').click(); // @9
  await expect(page.locator('.lg-outer')).toHaveClass(/lg-zoomed/);
  await page.locator("//div[contains(@class,'lg-toolbar')]/button[@id='lg-zoom-out']").click(); // @10
});

test('mirrors the print as the block was cut', async ({ page }) => {
  await page.locator('[aria-label="flip horizontal"]').click(); // @11
  await expect(page.locator('.lg-current > .lg-img-rotate')).toHaveAttribute('style', /-1/); // @12
});

test('starts the slideshow', async ({ page }) => {
  await page.getByLabel('Toggle autoplay', { exact: true }).click(); // @13
  await expect(page.locator('.lg-outer')).toHaveClass(/lg-show-autoplay/);
});

test('shares on Pinterest', async ({ page }) => {
  await viewer.share.click(); // @14
  await expect(page.locator('#lg-share-pinterest')).toHaveAttribute('href', /pin\/create/); // @15
});

test('shares on Google+', async ({ page }) => {
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.locator('#lg-share-googleplus')).toBeVisible(); // @16
});

test('offers the full screen', async ({ page }) => {
  await expect(page.getByRole('button', { name: 'Toggle fullscreen' })).toBeVisible(); // @17
});

test('closes the viewer', async ({ page }) => {
  await page.locator('.lg-toolbar .lg-close').click(); // @18
  await expect(page.locator('.lg-outer.lg-visible')).toHaveCount(0);
});
