import { expect, test } from '@playwright/test';
import { Player } from './pages/player';

let player: Player;

test.beforeEach(async ({ page }) => {
  player = new Player(page);
  await player.start();
});

test('pauses and mutes the lesson', async ({ page }) => {
  await player.playPause().click(); // @1
  await expect(page.locator('[aria-label="progress bar"]')).toBeVisible(); // @2
  await expect(page.locator('.vjs-menu-content .vjs-volume-bar')).toHaveAttribute('aria-valuenow', /^100/); // @3
  await player.mute().press('Enter'); // @4
  await expect(page.locator('video')).toHaveJSProperty('muted', true);
});

test('plays at double speed', async ({ page }) => {
  await expect(page.locator('.vjs-playback-rate')).toContainText('1x'); // @5
  await player.speed().hover(); // @6
  await player.choice('2x').click(); // @7
  await expect(page.locator('video')).toHaveJSProperty('playbackRate', 2);
});

test('resets the look of the captions', async ({ page }) => {
  await player.captions().hover(); // @8
  await page.getByRole('menuitem', { name: /^captions settings/ }).click();
  const size = page.locator('select[id^="captions-font-size"]');
  await size.selectOption('150%'); // @9
  await page.getByRole('button', { name: 'Defaults' }).click(); // @10
  await expect(page.locator('.vjs-font-percent select')).toHaveValue('1.00');
  await page.locator('.vjs-tracksettings-controls button:last-child').click(); // @11
});

test('has Spanish captions', async ({ page }) => {
  await page.getByTitle('Captions', { exact: true }).hover();
  await player.choice('Español').click(); // @12
});

test('counts a finished lesson', async ({ page }) => {
  await page.getByTestId('mark-complete').click(); // @13
  await expect(page.getByText('3 of 8 lessons done')).toBeVisible(); // @14
});

test('links to the lessons either side', async ({ page }) => {
  await expect(page.locator('.lesson-footer a.hQpLmn').first()).toHaveAttribute('href', '/lesson-2.html'); // @15
  await expect(page.getByRole('link', { name: 'Next lesson' })).toBeVisible(); // @16
});
