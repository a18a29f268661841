import { expect, test } from './fixtures';

test('shows what a finalist expects to earn', async ({ page, board }) => {
  await page.locator('.tabs > div:nth-child(3)').click(); // @13
  await board.open('Yara Lindqvale');
  await expect(board.drawerTitle).toHaveText('Yara Lindqvale'); // @14
  await expect(page.getByText('$142,000')).toBeVisible(); // @15
});

test('keeps a note on a candidate', async ({ page, board }) => {
  await board.open('Priya Valcourt');
  await page.locator('.drawer-tab', { hasText: 'Notes' }).click(); // @16
  await page.getByPlaceholder('Write a note').fill('Strong on queues'); // @17
  await page.locator('.note-save').click(); // @18
  await expect(page.locator('.notes .note')).toHaveText('Strong on queues'); // @19
  await page.getByTitle('Close').click(); // @20
  await expect(page.getByText('Strong on queues')).toBeHidden();
});

test('rejects an applicant', async ({ page, board }) => {
  await board.open('Anselm Dray');
  await page.getByTestId('reject-btn').click(); // @21
  await expect(page.getByText('Anselm Dray will not continue')).toBeVisible(); // @22
});

test('sends an assessment', async ({ page, board }) => {
  await board.open('Maren Oakhurst');
  await expect(page.locator("//div[text()='Source']/following-sibling::div")).toHaveText('Careers page'); // @23
  await page.getByTestId('send-assessment').click(); // @24
  await expect(page.getByText('Assessment sent to Maren Oakhurst')).toBeVisible();
});

test('requests references', async ({ page, board }) => {
  await board.open('Tobias Wrenfield');
  await page.getByText('Request references').click(); // @25
  await expect(page.getByText('References requested')).toBeVisible(); // @26
});
