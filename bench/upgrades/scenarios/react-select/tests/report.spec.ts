import { expect, test, type Page } from '@playwright/test';
import { FaultForm } from './pages/fault-form';

async function typeAhead(page: Page, field: string, text: string) {
  await page.locator(`#${field}-field input:not([type=hidden])`).fill(text);
  await page.keyboard.press('Enter');
}

test.beforeEach(({ page }) => page.goto('/'));

test('files a report', async ({ page }) => {
  const form = new FaultForm(page);
  await page.getByLabel('Short description').fill('Radiator leaks'); // @17
  await form.building.locator('.Select-control').click(); // @18
  await page.locator('.Select-menu > div').filter({ hasText: 'North hall' }).click(); // @19
  await form.send.click(); // @20
  await expect(form.outcome).toHaveText('Report filed'); // @21
});

test('can report a fault in the old gym', async ({ page }) => {
  await page.locator('#building-field input:not([type=hidden])').fill('gym');
  await page.getByRole('option', { name: 'Old gym' }).click(); // @22
  await expect(page.locator('input[name=building]')).toHaveValue('old gym');
});

test('takes a photo of the fault', async ({ page }) => {
  await page.getByRole('button', { name: 'Attach photo' }).click(); // @23
  await expect(page.getByText('Choose a file')).toBeVisible();
});

test('files an urgent report', async ({ page }) => {
  await typeAhead(page, 'building', 'Library');
  await typeAhead(page, 'priority', 'Urgent');
  await page.locator('input[name=summary]').press('Enter');
  await expect(page.getByText('Report filed')).toBeVisible(); // @24
});
