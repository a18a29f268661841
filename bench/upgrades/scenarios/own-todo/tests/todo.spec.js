import { expect, test } from '@playwright/test';

test('adds a task', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Things to do' })).toBeVisible(); // @1
  await page.getByPlaceholder('What needs doing?').fill('Buy stamps'); // @2
  await page.getByRole('button', { name: 'Add' }).click(); // @3
  await expect(page.locator('#todos li')).toHaveCount(4); // @4
  await expect(page.locator('#new-todo')).toBeEmpty(); // @5
});

test('ticks a task off', async ({ page }) => {
  await page.goto('/');
  await page.locator('.toggle').first().check(); // @6
  await expect(page.locator('.count')).toHaveText('1 left'); // @7
  await expect(page.getByLabel('Book the dentist')).not.toBeChecked(); // @8
});

test('deletes an open task', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('listitem').filter({ hasText: 'dentist' }).getByText('Delete').click(); // @9
  await expect(page.locator('.todo .title')).toHaveText(['Water the ferns', 'Return the ladder']); // @10
});

test('deletes a finished task', async ({ page }) => {
  await page.goto('/');
  await page.locator('li', { hasText: 'ladder' }).locator('.destroy').click(); // @11
  await expect(page.getByRole('listitem')).toHaveCount(2);
});

test('clears finished tasks', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByText('Return the ladder')).toBeVisible(); // @12
  await page.getByRole('button', { name: 'Clear completed' }).click(); // @13
  await expect(page.getByRole('listitem')).toHaveCount(2);
});

test.describe('settings', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Settings' }).click(); // @14
  });

  test('renames the list', async ({ page }) => {
    await page.getByLabel('List name').fill('Garden'); // @15
    await page.getByRole('button', { name: 'Save' }).click(); // @16
    await expect(page.locator('#saved')).toHaveText('Saved Garden'); // @17
    await page.getByText('Back').click(); // @18
    await expect(page).toHaveTitle('Jot');
  });

  test('turns on dark mode and sounds', async ({ page }) => {
    await page.getByLabel('Dark mode').check(); // @19
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    await page.getByLabel('Play sounds').check(); // @20
    expect(await page.evaluate(() => localStorage.sound)).toBe('true');
  });
});

test('invites a friend', async ({ page }) => {
  await page.goto('/share.html');
  await page.locator('[name=email]').fill('sam@example.com'); // @21
  await page.getByTestId('invite').click(); // @22
  await expect(page.getByText('Invitation sent')).toBeVisible(); // @23
});

test('shows a link to share', async ({ page }) => {
  await page.goto('/share.html');
  await page.getByRole('button', { name: 'Get link' }).click(); // @24
  await expect(page.locator('//body/p')).toHaveText('jot.example/l/home'); // @25
});
