import { expect, test } from './studio';

test.describe('episode list', () => {
  test.beforeEach(({ studio }) => studio.open('episodes'));

  test('publishes a draft', async ({ studio }) => {
    await studio.episode(43).getByRole('button', { name: 'Publish', exact: true }).click();
    await expect(studio.episode(43).locator('.state')).toHaveText('Live');
  });

  test('duplicates two episodes', async ({ studio }) => {
    await studio.duplicate(42);
    await expect(studio.episode(44).locator('.title')).toHaveText('Copy of The octopus garden');
    await studio.duplicate(41);
    await expect(studio.episode(45).locator('.title')).toHaveText('Copy of Kelp forests');
  });

  test('unpublishes an episode', async ({ studio }) => {
    await studio.unpublish(42);
    await expect(studio.episode(42).locator('.state')).toHaveText('Draft');
  });

  test('orders a transcript', async ({ studio }) => {
    await studio.episode(41).getByRole('button', { name: 'Transcribe' }).click();
    await expect(studio.status).toHaveText('Transcript ordered');
  });
});

test.describe('editor', () => {
  test.beforeEach(({ studio }) => studio.open('editor'));

  test('removes a chapter', async ({ page }) => {
    const sponsor = page.locator('.chapter').filter({ hasText: 'Sponsor read' });
    await sponsor.getByRole('button', { name: 'Remove' }).click();
    await expect(page.locator('.chapter a')).toHaveText(['Cold open', 'Interview']);
  });

  test('writes the show notes', async ({ studio }) => {
    await studio.writeNotes('Recorded at low tide.');
    await expect(studio.status).toHaveText('Notes saved');
  });

  test('replaces the audio with the mastered take', async ({ page, studio }) => {
    await page.getByRole('button', { name: 'Use mastered take' }).click();
    await expect(studio.status).toHaveText('Audio replaced');
  });
});
