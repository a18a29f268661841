import { expect, test } from '@playwright/test';
import { campaigns, editor } from './selectors';

test.beforeEach(({ page }) => page.goto('/'));

test('the overview shows the headline figures', async ({ page }) => {
  await expect(page.locator('h1')).toHaveText('Campaigns'); // @1
  await expect(page.locator('.stat--opens .stat__value')).toHaveText('47%'); // @2
  await expect(page.locator('.stat--bounces .stat__value')).toHaveText(/^\d+%$/); // @3
});

test('the Sent tab lists sent campaigns', async ({ page }) => {
  await page.locator(campaigns.tabs).nth(3).click(); // @4
  await expect(page.locator(campaigns.activeTab)).toHaveText('Sent'); // @5
  await expect(page.locator(campaigns.subjects)).toHaveText(['What to sow in March', 'Plot fees are due']); // @6
});

test('a campaign is deleted after confirmation', async ({ page }) => {
  await page.locator(campaigns.row('Compost, three ways')).locator('.campaign__delete').click(); // @7
  await page.locator('.modal__footer .btn--danger').click(); // @8
  await expect(page.locator('main')).not.toContainText('Compost');
});

test('a scheduled campaign goes back to draft', async ({ page }) => {
  await expect(page.locator('.pill--scheduled')).toHaveText('Scheduled'); // @9
  await page.locator('.campaign__unschedule').click(); // @10
  await expect(page.locator('main')).toContainText(/Pruning without fear\s*Everyone\s*Draft/);
});

test.describe('editor', () => {
  test.beforeEach(async ({ page }) => {
    await page.locator(campaigns.create).click(); // @11
  });

  test('a draft is saved', async ({ page }) => {
    await page.locator(editor.subject).fill('Slugs: a truce'); // @12
    await page.locator(editor.preheader).fill('Copper tape and other myths'); // @13
    await page.locator(editor.list).selectOption('Members'); // @14
    await page.locator(editor.body).fill('Dear growers,'); // @15
    await page.locator(editor.save).click(); // @16
    await expect(page.locator('//main//h3').first()).toHaveText('Slugs: a truce'); // @17
  });

  test('a test email goes out', async ({ page }) => {
    await page.locator("//button[text()='Send a test']").click(); // @18
    await expect(page.locator('.alert--success')).toBeVisible(); // @19
  });

  test('replies can go to another address', async ({ page }) => {
    await page.locator(editor.replyTo).fill('plots@example.org'); // @20
    await expect(page.locator('form input').last()).toHaveValue('plots@example.org');
  });
});
