import { expect, test } from '@playwright/test';
import { Player } from './pages/player';
import { openGuide } from './support';

let player: Player;

test.beforeEach(async ({ page }) => {
  player = new Player(page);
  await openGuide(page);
});

test('plays and pauses', async () => {
  await player.control('play').click(); // @2
  await expect(player.root).toHaveClass(/plyr--playing/);
  await player.control('pause').click(); // @3
  await expect(player.root).not.toHaveClass(/plyr--playing/);
});

test('skips forward and back', async ({ page }) => {
  await page.getByRole('button', { name: 'Forward 10 secs' }).click(); // @4
  await expect(player.elapsed).toHaveText('00:10'); // @5
  await page.getByRole('button', { name: 'Rewind 10 secs' }).click(); // @6
  await expect(page.locator('audio')).toHaveJSProperty('currentTime', 0);
});

test('seeks to the middle', async ({ page }) => {
  const duration = page.locator("//span[text()='Duration']/following-sibling::span");
  await expect(duration).toHaveText('01:00'); // @7
  await player.seek.fill('50'); // @8
  await expect(page.locator('audio')).toHaveJSProperty('currentTime', 30);
});

test('turns the sound off', async ({ page }) => {
  await expect(player.volume).toBeEnabled(); // @9
  await page.getByRole('button', { name: 'Toggle Mute' }).click(); // @10
  await expect(page.locator('audio')).toHaveJSProperty('muted', true);
});

test('starts again from the top', async () => {
  await player.control('restart').click(); // @11
});

test('offers the tour in writing', async ({ page }) => {
  await expect(page.getByRole('link', { name: 'Read the transcript' })).toBeVisible(); // @12
  await page.getByTestId('large-print').click(); // @13
  await expect(page).toHaveURL(/#large-print/);
});

test('gives the closing time', async ({ page }) => {
  await expect(page.getByText('Open today until 17:00')).toBeVisible(); // @14
});
