import { expect, test } from '@playwright/test';
import { PermitPage } from './pages/permit-page';

const NAME_ERROR = '.has-error .formio-errors p';

let permit: PermitPage;

test.beforeEach(async ({ page }) => {
  permit = new PermitPage(page);
  await permit.open();
});

test('outlines the application', async ({ page }) => {
  await expect(permit.steps).toHaveText(['Stall', 'Goods', 'Terms']); // @1
  await expect(page.locator('.formio-component-email .help-block')).toHaveText('The permit is sent here'); // @2
  await expect(page.getByTestId('fees')).toHaveAttribute('href', '/fees.html'); // @3
});

test('insists on a name', async ({ page }) => {
  await permit.next.click(); // @4
  await expect(permit.problems).toContainText('Please fix the following errors'); // @5
  await expect(page.locator(NAME_ERROR)).toContainText('is required'); // @6
});

test('takes the contact details', async ({ page }) => {
  await permit.name.fill('Honey pot'); // @7
  await page.locator('#email').fill('stall@example.com'); // @8
  await permit.input('dayPhone').fill('555 0100'); // @9
  await expect(page.getByLabel('Daytime phone')).toHaveValue('555 0100'); // @10
});

test('takes an evening number', async () => {
  await permit.input('eveningPhone').fill('555 0199'); // @11
});

test('chooses a market and a pitch', async ({ page }) => {
  await page.locator('.formio-choices').click();
  await page.locator('#choices--market-item-choice-2').click(); // @12
  await expect(page.locator('.choices__list--single')).toContainText('Old town');
  await permit.choice('Double').click(); // @13
  await expect(page.getByRole('radio', { name: 'Double' })).toBeChecked();
});

test('offers a corner pitch', async ({ page }) => {
  await page.getByRole('radio', { name: 'Corner' }).check(); // @14
});

test('can be abandoned', async ({ page }) => {
  await expect(page.locator('.btn-wizard-nav-cancel')).toBeEnabled(); // @15
});
