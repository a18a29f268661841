import { expect, test } from '@playwright/test';
import { ClaimPage } from './pages/claim-page';
import selectors from './selectors.json';

let claim: ClaimPage;

test.beforeEach(async ({ page }) => {
  claim = new ClaimPage(page);
  await claim.open();
});

test('explains how to attach evidence', async ({ page }) => {
  await expect(page.locator(selectors.dropArea.hint)).toContainText('Drop files here'); // @1
  await expect(page.getByRole('button', { name: 'browse', exact: true })).toBeEnabled(); // @2
  await expect(page.locator(selectors.dropArea.note)).toHaveText('Up to 50 KB each'); // @3
  await expect(page.locator(selectors.dropArea.sources)).toContainText(['My Device', 'Link']); // @4
});

test('turns a large file away', async ({ page }) => {
  const scan = { name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.alloc(80 * 1024) };
  await page.locator('.uppy-Dashboard-dropFilesTitle input').setInputFiles(scan); // @5
  await expect(page.getByText('This file exceeds maximum allowed size')).toBeVisible(); // @6
});

test('backs out of importing a link', async ({ page }) => {
  await page.getByRole('tab', { name: 'Link' }).click(); // @7
  await expect(page.getByPlaceholder('Enter URL to import a file')).toBeEmpty();
  await page.getByRole('tabpanel').getByRole('button', { name: 'Done' }).click(); // @8
  await expect(page.getByRole('tabpanel')).toBeHidden();
});

test('offers the camera', async ({ page }) => {
  await expect(page.getByRole('tab', { name: 'Camera' })).toBeVisible(); // @9
});

test('uploads two notes', async ({ page }) => {
  await claim.attach('kitchen.txt', 'hallway.txt');
  await expect(claim.fileNames).toHaveText(['kitchen.txt', 'hallway.txt']); // @10
  await claim.upload.click(); // @11
  await expect(page.getByRole('status')).toHaveText('Complete');
  await expect(page.locator('li.uppy-DashboardItem.is-complete')).toHaveCount(2); // @12
});

test('uploads a report', async ({ page }) => {
  await claim.attach('report.pdf');
  await claim.upload.click();
  await expect(page.locator('.uppy-StatusBar').getByTitle('Complete')).toBeVisible(); // @13
});

test('sends the claim', async ({ page }) => {
  await page.getByLabel('Policy number').fill('HX-20417'); // @14
  await page.locator('#send-claim').click(); // @15
  await expect(page.locator('#outcome')).toHaveText('Claim sent');
});
