import { expect, test } from '@playwright/test';
import { ZoneCard } from './pages';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('waters a zone by hand', async ({ page }) => {
  const herbs = new ZoneCard(page, 'Herb tunnel');
  await herbs.press('Water now');
  await expect(herbs.valve).toHaveText('Watering');
});

test('lengthens the run of one zone', async ({ page }) => {
  const trees = new ZoneCard(page, 'Tree yard');
  await trees.setRunTime(45);
  await expect(trees.root).toContainText('Runs for 45 minutes');
});

test('skips the next cycle of a zone', async ({ page }) => {
  await new ZoneCard(page, 'Propagation house').press('Skip next');
  await expect(page.getByRole('alert')).toHaveText('The next cycle was skipped');
});

test('flushes the drip lines of a zone', async ({ page }) => {
  await new ZoneCard(page, 'Herb tunnel').press('Flush lines');
  await expect(page.getByRole('alert')).toHaveText('Flushing Herb tunnel');
});

test('closes every valve', async ({ page }) => {
  await page.getByRole('button', { name: 'Close all valves' }).click();
  await expect(page.locator('.valve')).toHaveText(['Idle', 'Idle', 'Idle']);
});

test('signs out', async ({ page }) => {
  await page.getByTestId('sign-out').click();
  await expect(page.getByRole('heading', { name: 'See you tomorrow' })).toBeVisible();
});
