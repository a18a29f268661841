import { expect, test } from '@playwright/test';
import { Player } from './pages/player';

const BIG_PLAY = 'div.mejs-overlay-button';

let lesson: Player;

test.beforeEach(async ({ page }) => {
  lesson = new Player(page, '#lesson');
  await page.goto('/');
  await page.getByText('01:35').waitFor({ timeout: 15_000 });
});

test('waits at the start', async ({ page }) => {
  await expect(lesson.elapsed).toHaveText('00:00'); // @1
  await expect(lesson.length).toHaveText('01:35'); // @2
  await expect(page.locator('#lesson .mejs-mediaelement > video')).toHaveJSProperty('paused', true); // @3
});

test('plays and pauses', async ({ page }) => {
  await page.locator(BIG_PLAY).click(); // @4
  await expect(page.locator('video')).toHaveJSProperty('paused', false);
  await lesson.playPause.click(); // @5
  await expect(page.locator('video')).toHaveJSProperty('paused', true);
});

test('skips to the middle', async ({ page }) => {
  await page.locator("//section[@id='lesson']//div[@class='mejs-time-rail']/span").click(); // @6
  await expect(lesson.root.getByRole('timer')).toContainText('00:4'); // @7
});

test('mutes the lesson', async ({ page }) => {
  await page.locator('.mejs-video .mejs-mute button').click(); // @8
  await expect(page.locator('video')).toHaveJSProperty('muted', true);
});

test('offers the full screen', async ({ page }) => {
  await expect(page.getByTitle('Fullscreen')).toBeVisible(); // @9
});

test('subtitles in French', async ({ page }) => {
  await lesson.showSubtitleMenu();
  await expect(page.locator('.mejs-captions-selector')).toBeVisible(); // @10
  await expect(page.locator('#mep_0_captions_en')).not.toBeChecked(); // @11
  await page.locator('label[for="mep_0_captions_fr"]').click(); // @12
});

test('starts without subtitles', async ({ page }) => {
  await lesson.showSubtitleMenu();
  await expect(page.locator('input[value="none"]')).toBeChecked(); // @13
});

test('subtitles in German', async ({ page }) => {
  await lesson.showSubtitleMenu();
  await page.locator('#lesson label', { hasText: 'German' }).click(); // @14
});
