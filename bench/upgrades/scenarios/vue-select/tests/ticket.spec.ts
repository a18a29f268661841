import { expect, test } from '@playwright/test';
import { TicketPage } from './pages/ticket-page';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test.describe('assignee', () => {
  test('reassigns the ticket', async ({ page }) => {
    const ticket = new TicketPage(page);
    await ticket.assignee.toggle.click(); // @1
    await ticket.assignee.option('Chloe Martin').click(); // @2
    await expect(ticket.assignee.chosen).toHaveText('Chloe Martin'); // @3
    await ticket.save.click(); // @4
    await expect(page.getByRole('status')).toHaveText('Ticket updated'); // @5
  });

  test('marks the current agent in the list', async ({ page }) => {
    await page.locator('#assignee input').click();
    await expect(page.locator('li.active')).toHaveText('Ben Castillo'); // @6
  });

  test('says when no agent matches', async ({ page }) => {
    await page.locator('#assignee').getByRole('combobox').fill('zz'); // @7
    await expect(page.locator('.no-options')).toContainText('no matching options'); // @8
  });

  test('unassigns the ticket', async ({ page }) => {
    await page.locator('#assignee').getByTitle('Clear selection').click(); // @9
    await expect(page.getByPlaceholder('Choose an agent')).toBeVisible(); // @10
  });

  test('hands the ticket to Dev', async ({ page }) => {
    await page.locator('#assignee input').click();
    await page.getByRole('option', { name: 'Dev Patel' }).click(); // @11
  });
});

test.describe('priority', () => {
  test('offers four levels', async ({ page }) => {
    await page.locator("//div[@id='priority']//i[@class='open-indicator']").click(); // @12
    await expect(page.locator('ul.dropdown-menu > li')).toHaveText(['Low', 'Normal', 'High', 'Urgent']); // @13
  });

  test('loads the saved priority', async ({ page }) => {
    await expect(page.locator('#priority .selected-tag')).toBeVisible(); // @14
  });
});

test.describe('labels', () => {
  test('creates a label', async ({ page }) => {
    const { labels } = new TicketPage(page);
    await labels.search.fill('refund'); // @15
    await page.keyboard.press('Enter');
    await expect(labels.chosen.last()).toContainText('refund'); // @16
  });

  test('removes a label', async ({ page }) => {
    await page.locator('#labels span', { hasText: 'export' }).getByLabel('Remove option').click(); // @17
    await expect(page.locator('#labels')).not.toContainText('export');
  });

  test('drops the vip label', async ({ page }) => {
    await page.locator('.selected-tag:has-text("vip") button.close').click(); // @18
  });
});

test('adds a watcher', async ({ page }) => {
  await page.getByPlaceholder('Add a watcher').fill('Ama'); // @19
  await page.getByRole('option', { name: 'Amara Okafor' }).click(); // @20
});

test('leaves a note for the team', async ({ page }) => {
  await page.locator('#note').fill('Reproduced on staging.'); // @21
});

test('merges a duplicate', async ({ page }) => {
  await page.getByRole('button', { name: 'Merge ticket' }).click(); // @22
});
