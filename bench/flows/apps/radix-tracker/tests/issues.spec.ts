import { expect, test } from '@playwright/test';
import { boardOf } from './board';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('takes an issue', async ({ page }) => {
  const board = boardOf(page);
  await board.assignToMe('WEB-8');
  await expect(board.issue('WEB-8').locator('.assignee')).toHaveText('You');
});

test('moves an issue to the backlog', async ({ page }) => {
  const issue = boardOf(page).issue('WEB-8');
  await issue.getByRole('button', { name: 'Move to backlog' }).click();
  await expect(issue.locator('.state')).toHaveText('Backlog');
});

test('reopens an issue from its menu', async ({ page }) => {
  const board = boardOf(page);
  await board.openMenu('WEB-9');
  await page.getByRole('menuitem', { name: 'Reopen' }).click();
  await expect(board.issue('WEB-9').locator('.state')).toHaveText('Todo');
});

test('duplicates an issue', async ({ page }) => {
  await boardOf(page).issue('WEB-7').getByRole('button', { name: 'Duplicate' }).click();
  await expect(page.getByRole('status')).toHaveText('Board updated');
});

test('creates an urgent issue', async ({ page }) => {
  const board = boardOf(page);
  await board.create({ title: 'Payments time out', priority: 'Urgent' });
  await expect(board.issue('WEB-10').locator('.priority')).toHaveText('Urgent');
});

test('hides finished issues', async ({ page }) => {
  await page.getByRole('button', { name: 'Display' }).click();
  await page.getByRole('switch', { name: 'Hide finished' }).click();
  await expect(boardOf(page).issues).toHaveCount(2);
});

test('closes the sprint', async ({ page }) => {
  await page.getByRole('button', { name: 'Close sprint' }).click();
  await expect(page.getByText('Sprint 14 is closed')).toBeVisible();
});
