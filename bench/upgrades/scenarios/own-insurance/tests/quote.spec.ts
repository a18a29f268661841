import { expect, test } from '@playwright/test';
import { Wizard } from './support/wizard';

test('describes the property and moves on', async ({ page }) => {
  const wizard = new Wizard(page);
  await page.goto('/');
  await page.getByRole('radio', { name: 'Flat' }).check(); // @1
  await page.getByLabel('Tenant').check(); // @2
  await wizard.continueButton.click(); // @3
  await expect(wizard.currentStep).toHaveText('Cover'); // @4
});

test('finds an address and records flooding', async ({ page }) => {
  const wizard = new Wizard(page);
  await page.goto('/');
  await page.getByLabel('Postcode').fill('ZZ1 4TR'); // @5
  await page.getByRole('button', { name: 'Find address' }).click(); // @6
  await page.locator('select#address').selectOption('4 Tanner Row'); // @7
  await expect(page.getByRole('combobox')).toHaveValue('4 Tanner Row');
  await wizard.question('Has the property flooded').getByLabel('Yes').check(); // @8
});

test('prices business use and an alarm', async ({ page }) => {
  const wizard = new Wizard(page);
  await page.goto('/');
  await wizard.question('Do you run a business').getByLabel('Yes').check(); // @9
  await page.getByLabel('Burglar alarm fitted').check(); // @10
  await expect(wizard.premium).toHaveText('£130.00'); // @11
});

test('prices the cover and its extras', async ({ page }) => {
  const wizard = new Wizard(page);
  await wizard.resume('cover');
  await page.getByLabel('Contents sum insured').fill('50000'); // @12
  await page.getByRole('radio', { name: '£500' }).check(); // @13
  await wizard.extra('Accidental damage').check(); // @14
  await expect(page.getByText('£211.00')).toBeVisible();
  await wizard.extra('Legal expenses').check(); // @15
  await expect(page.getByText('£229.00')).toBeVisible();
});

test('takes the policyholder details', async ({ page }) => {
  await new Wizard(page).resume('you', {});
  await page.getByLabel('Surname').fill('Tarrow'); // @16
  await page.getByRole('textbox', { name: 'Email address' }).fill('imogen@example.com'); // @17
  await page.locator("//fieldset[@id='q-claims']//input[@value='Yes']").check(); // @18
  await expect(page.getByText('£150.00')).toBeVisible();
  await page.getByLabel('Daytime telephone').fill('01632 960 001'); // @19
});

test('lists unanswered questions', async ({ page }) => {
  await new Wizard(page).resume('you', { first: 'Imogen' });
  await page.locator('.actions .btn--primary').click(); // @20
  await expect(page.locator('.error-summary li')).toHaveCount(2); // @21
});

test('changes the cover from the review and saves it', async ({ page }) => {
  await new Wizard(page).resume('review');
  await page.getByRole('row', { name: 'Cover' }).getByRole('link', { name: 'Change' }).click(); // @22
  await expect(page.getByRole('heading', { name: 'Choose your cover' })).toBeVisible(); // @23
  await page.getByRole('button', { name: 'Save for later' }).click(); // @24
  await expect(page.getByText('Quote saved')).toBeVisible(); // @25
});

test('charges no arrangement fee', async ({ page }) => {
  await new Wizard(page).resume('review');
  await expect(page.getByText('Arrangement fee: £0.00')).toBeVisible(); // @26
});

test('buys the policy', async ({ page }) => {
  await new Wizard(page).resume('review');
  await page.getByLabel('I accept the terms and conditions').check(); // @27
  await page.getByRole('button', { name: 'Buy policy' }).click(); // @28
  await expect(page.getByTestId('policy-number')).toHaveText('HP-770412'); // @29
});
