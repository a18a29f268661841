import { expect, test } from '@playwright/test';
import { Lightbox } from './pages/lightbox';

let lightbox: Lightbox;

test.beforeEach(async ({ page }) => {
  lightbox = new Lightbox(page);
  await page.goto('/');
});

test('opens the photo that was clicked', async () => {
  await lightbox.open('Lounge');
  await expect(lightbox.root).toBeVisible(); // @1
  await expect(lightbox.photo).toHaveAttribute('src', /lounge/); // @2
  await expect(lightbox.caption).toHaveText('Lounge with bay window'); // @3
});

test('moves to the next photo', async ({ page }) => {
  await lightbox.open('Kitchen');
  await page.locator('[data-fancybox-next]').click(); // @4
  await expect(page.locator('[data-fancybox-index]')).toHaveText('2'); // @5
  await expect(page.locator('[data-fancybox-count]')).toHaveText('4'); // @6
});

test('moves to the previous photo', async ({ page }) => {
  await lightbox.open('Bedroom');
  await page.locator("//div[@class='fancybox-navigation']/button[1]").click(); // @7
  await expect(page.locator('.fancybox-infobar')).toHaveText(/2\s*\/\s*4/); // @8
});

test('has a thumbnail for each photo', async () => {
  await lightbox.open('Kitchen');
  await expect(lightbox.thumbnails).toHaveCount(4); // @9
  await lightbox.thumbnails.nth(2).click(); // @10
});

test('plays a slideshow', async ({ page }) => {
  await lightbox.open('Kitchen');
  await page.getByRole('button', { name: 'Start slideshow' }).click(); // @11
});

test('zooms in', async () => {
  await lightbox.open('Garden');
  await lightbox.tool('zoom').click(); // @12
});

test('offers the photo as a download', async ({ page }) => {
  await lightbox.open('Garden');
  await expect(page.getByTitle('Download')).toBeVisible(); // @13
});

test('closes the gallery', async ({ page }) => {
  await lightbox.open('Kitchen');
  await page.getByRole('button', { name: 'Close' }).click(); // @14
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('shows the floor plan', async ({ page }) => {
  await page.getByRole('link', { name: 'Floor plan' }).click();
  await expect(page.locator('.fancybox-content > img')).toBeVisible(); // @15
});
