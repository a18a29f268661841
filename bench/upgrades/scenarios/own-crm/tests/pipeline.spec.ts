import { expect, test } from '@playwright/test';
import { DealsPage, Shell } from './pages/crm';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('moves a deal on to the proposal stage', async ({ page }) => {
  const deals = new DealsPage(page);
  await new Shell(page).dealsLink.click(); // @19
  await deals.card('Cold store sensors').getByRole('button', { name: 'Advance' }).click(); // @20
  await expect(page.locator('[data-stage="proposal"] h3')).toHaveText(['Cold store sensors', 'Dockside tablets']); // @21
  await expect(deals.card('Dockside tablets').getByText('$21,400')).toBeVisible(); // @22
});

test('closes deals', async ({ page }) => {
  const deals = new DealsPage(page);
  const shell = new Shell(page);
  await shell.dealsLink.click(); // @23
  await deals.card('Support renewal').getByRole('button', { name: 'Mark won' }).click(); // @24
  await expect(deals.pipelineValue).toHaveText('$77,900'); // @25
  await deals.card('Fleet tracking pilot').getByRole('button', { name: 'Mark lost' }).click(); // @26
  await expect(shell.flash).toHaveText('Fleet tracking pilot lost');
});

test('adds a task and ticks off another', async ({ page }) => {
  await new Shell(page).tasksLink.click(); // @27
  await page.getByPlaceholder('Add a task').fill('Call Ostrow Freight'); // @28
  await page.keyboard.press('Enter');
  await expect(page.locator('#open-tasks')).toHaveText('4'); // @29
  await page.getByLabel('Chase signed NDA from Quillon Labs').check(); // @30
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2);
});
