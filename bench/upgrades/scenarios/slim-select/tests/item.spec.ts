import { expect, test } from '@playwright/test';
import { IntakePage } from './pages/intake-page';

let intake: IntakePage;

test.beforeEach(async ({ page }) => {
  intake = new IntakePage(page);
  await page.goto('/');
});

test('prompts for the item', async () => {
  await expect(intake.item.locator('.placeholder .ss-disabled')).toHaveText('What is it?'); // @2
});

test('books in a radio', async ({ page }) => {
  await intake.openItems();
  await intake.item.getByRole('option', { name: 'Radio' }).click(); // @3
  await expect(intake.item.locator('span.placeholder')).toHaveText('Radio'); // @4
  await page.locator('textarea[name="notes"]').fill('Hums when warm'); // @5
  await intake.bookButton.click(); // @6
  await expect(page.getByRole('status')).toHaveText('Radio booked in');
});

test('groups the items and rules out amplifiers', async ({ page }) => {
  await intake.openItems();
  await expect(intake.openList.locator('.ss-optgroup-label')).toHaveText(['Kitchen', 'Audio']); // @7
  await expect(page.getByRole('option', { name: 'Amplifier' })).toHaveClass(/ss-disabled/); // @8
});

test('finds nothing for a piano', async ({ page }) => {
  await intake.openItems();
  await intake.openList.getByPlaceholder('Find an item').pressSequentially('grand piano', { delay: 100 }); // @9
  await expect(page.locator('.ss-option', { hasText: 'No Results' })).toBeVisible(); // @10
});

test('takes the item back off', async ({ page }) => {
  await intake.openItems();
  await page.getByRole('option', { name: 'Blender' }).click();
  await intake.item.getByText('x', { exact: true }).click(); // @11
  await expect(intake.item).toContainText('What is it?');
});

test('accepts microwaves', async ({ page }) => {
  await intake.openItems();
  await page.getByRole('option', { name: 'Microwave' }).click(); // @12
});

test('prints a label', async ({ page }) => {
  await page.getByRole('button', { name: 'Print label' }).click();
  await expect(page.getByText('Label printed')).toBeVisible(); // @13
});
