import { expect, test, type Page } from '@playwright/test';
import { HallPage } from './pages/hall-page';

const DIALOG = {
  close: '.ui-dialog-titlebar .ui-button-icon-primary',
  buttons: '.ui-dialog-buttonset .ui-button-text',
};

const dialogButton = (page: Page, label: string) => page.locator(`.ui-dialog button:has(span:text-is("${label}"))`);

let hall: HallPage;

test.describe('my bookings', () => {
  test.beforeEach(async ({ page }) => {
    hall = new HallPage(page);
    await hall.open('My bookings');
  });

  test('gives up a booking', async ({ page }) => {
    await hall.booking('Bread makers').locator('button.ui-button-text-only').last().click(); // @19
    await expect(page.locator(DIALOG.buttons)).toHaveText(['Keep it', 'Give it up']); // @20
    await dialogButton(page, 'Give it up').click(); // @21
    await expect(hall.booking('Bread makers')).toHaveCount(0);
  });

  test('closes the question unanswered', async ({ page }) => {
    await hall.booking('Chess club').getByRole('button', { name: 'Cancel' }).click(); // @22
    await expect(page.locator('#ui-id-10')).toHaveText('Cancel this booking?'); // @23
    await page.locator(DIALOG.close).click(); // @24
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('lets the choir cancel', async () => {
    await hall.booking('Choir').getByRole('button', { name: 'Cancel' }).click(); // @25
  });
});

test('explains deposits', async ({ page }) => {
  await new HallPage(page).open('Help');
  await page.locator('.ui-accordion-header', { hasText: 'Deposits' }).click(); // @26
  await expect(page.getByText('Returned within a week')).toBeVisible();
});
