import { expect, test } from '@playwright/test';
import { Studio } from './studio';

test('lists the episodes', async ({ page }) => {
  const studio = await Studio.open(page);
  await expect(studio.titles).toHaveText(['Sourdough myths', 'A year of pickles', 'Stock from scraps']);
});

test('pins an episode', async ({ page }) => {
  const studio = await Studio.open(page);
  await studio.pin('A year of pickles');
  await expect(studio.titles.first()).toHaveText('A year of pickles');
});

test('publishes a draft', async ({ page }) => {
  const studio = await Studio.open(page);
  await studio.publish('Stock from scraps');
  await expect(studio.episode('Stock from scraps').locator('sl-badge')).toHaveText('Published');
});

test('requests a transcript of a draft', async ({ page }) => {
  const studio = await Studio.open(page);
  await studio.episode('Stock from scraps').getByText('Transcribe').click();
  await expect(studio.notice).toContainText('Transcript requested');
});

test('adds an episode', async ({ page }) => {
  const studio = await Studio.open(page);
  await page.getByRole('button', { name: 'New episode' }).click();
  await expect(studio.titles).toHaveCount(4);
});

test('reads the download figures', async ({ page }) => {
  await Studio.open(page);
  await page.getByRole('button', { name: 'Statistics' }).click();
  await expect(page.getByTestId('downloads')).toBeVisible();
  await expect(page.getByTestId('downloads')).toContainText('8,412');
});
