import { expect, test } from './fixtures';

test('ranks remote applicants by score', async ({ page, board }) => {
  await page.locator('.chip', { hasText: 'Remote OK' }).click(); // @1
  await page.getByText('Sort by score').click(); // @2
  await expect(board.names).toHaveText(['Priya Valcourt', 'Maren Oakhurst']); // @3
});

test('narrows a search to referrals', async ({ page, board }) => {
  await board.search.fill('support'); // @4
  await expect(page.getByText('Anselm Dray')).toBeVisible(); // @5
  await page.getByText('Referrals').click(); // @6
  await expect(page.getByText('Anselm Dray')).toBeHidden();
});

test('advances an applicant', async ({ board }) => {
  await board.advanceButton('Tobias Wrenfield').click(); // @7
  await expect(board.snack).toHaveText('Tobias Wrenfield moved on'); // @8
  await expect(board.interviewCount).toHaveText('3'); // @9
});

test('takes an interviewee to offer', async ({ page }) => {
  await page.getByText('Interviewing').click(); // @10
  await expect(page.locator('.cand-row', { hasText: 'Felix Ombrey' }).locator('.cand-score')).toHaveText('79'); // @11
  await page.locator('.cand-row', { hasText: 'Felix Ombrey' }).locator('.btn.advance').click(); // @12
  await expect(page.getByText('Felix Ombrey moved on')).toBeVisible();
});
