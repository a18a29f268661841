import { expect, test } from '@playwright/test';
import { BoardPage } from './pages/board-page';

let board: BoardPage;

test.beforeEach(async ({ page }) => {
  board = new BoardPage(page);
  await page.goto('/');
});

test('adds a card to a column', async ({ page }) => {
  await board.column('review').getByRole('button', { name: 'Add card' }).click(); // @1
  await board.dialog.getByLabel('Title').fill('Rotate signing keys'); // @2
  await board.dialog.getByLabel('Assignee').selectOption('Teo Lindqvist'); // @3
  await page.locator('#card-points').fill('13'); // @4
  await page.getByRole('button', { name: 'Save card' }).click(); // @5
  await expect(board.column('review')).toContainText('Rotate signing keys');
  await expect(board.column('review')).toContainText('13 pts');
  await expect(board.column('review')).toContainText('Teo Lindqvist');
});

test('moves a card on and logs it', async ({ page }) => {
  await board.card(202).getByRole('button', { name: 'Advance' }).click(); // @6
  await expect(board.count('doing')).toHaveText('3'); // @7
  await page.getByRole('link', { name: 'Activity' }).click(); // @8
  await expect(page.locator('.activity-list li')).toHaveText(['LW-202 moved']); // @9
});

test('filters and clears the filters', async ({ page }) => {
  await board.ownerFilter.selectOption('Imani Brook'); // @10
  await board.search.fill('webhooks'); // @11
  await expect(board.column('todo')).not.toContainText('LW-');
  await page.getByText('Clear filters').click(); // @12
  await expect(board.cards).toHaveCount(8); // @13
});

test('comments on a card', async ({ page }) => {
  await board.card(206).getByRole('button', { name: 'Comments' }).click(); // @14
  await page.getByPlaceholder('Write a comment').fill('The axis needs a unit.'); // @15
  await board.dialog.getByRole('button', { name: 'Post' }).click(); // @16
  await expect(board.dialog.getByRole('listitem')).toHaveText(['The axis needs a unit.']);
  await page.locator('#comments-close').click(); // @17
  await expect(board.dialog).toBeHidden();
});

test('sets a deadline', async ({ page }) => {
  await board.card(203).getByRole('button', { name: 'Edit' }).click(); // @18
  await board.dialog.getByLabel('Due date').fill('2031-03-14'); // @19
  await page.keyboard.press('Enter');
  await expect(board.column('todo')).toContainText('Due 2031-03-14');
});

test('deletes cards, started or not', async () => {
  await board.card(201).getByRole('button', { name: 'Delete' }).click(); // @20
  await expect(board.toast).toHaveText('LW-201 deleted'); // @21
  await board.card(205).getByRole('button', { name: 'Delete' }).click(); // @22
  await expect(board.toast).toHaveText('LW-205 deleted');
});

test('reopens a finished card and repeats another', async ({ page }) => {
  await page.locator("//article[@data-id='207']//button[text()='Back']").click(); // @23
  await expect(board.column('review')).toContainText('Drop legacy billing page');
  await board.card(208).getByRole('button', { name: 'Duplicate' }).click(); // @24
  await expect(board.column('done')).toContainText('Refresh empty states (copy)');
});

test('tidies the board and shares it', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Sprint 14' })).toBeVisible(); // @25
  await page.getByRole('button', { name: 'Archive done' }).click(); // @26
  await expect(board.column('done')).not.toContainText('LW-');
  await page.getByRole('button', { name: 'Share board' }).click(); // @27
  await expect(board.toast).toHaveText('Invite link sent to the team');
});
