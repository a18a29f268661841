import { expect, test } from '@playwright/test';

test.describe('frånvaro', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
    await page.getByRole('tab', { name: 'Frånvaro' }).click(); // @1
  });

  test('vård av barn rör inte semestern', async ({ page }) => {
    await page.getByLabel('Orsak').selectOption('Vård av barn'); // @2
    await page.getByLabel('Från och med').fill('2031-05-12'); // @3
    await page.getByLabel('Antal dagar').fill('2'); // @4
    await page.getByRole('button', { name: 'Ansök' }).click(); // @5
    await expect(page.locator('.ansokningar li').last()).toHaveText('Vård av barn, 2 dagar från 2031-05-12'); // @6
    await expect(page.getByText('25 semesterdagar kvar')).toBeVisible(); // @7
  });

  test('en ersättare kan anges', async ({ page }) => {
    const ersattare = page.getByLabel('Ersättare');
    await ersattare.fill('Nils Ekvärn'); // @8
    await expect(page.locator('form input').last()).toHaveValue('Nils Ekvärn');
  });
});

test.describe('attest', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
    await page.getByRole('tab', { name: 'Attestera' }).click(); // @9
  });

  test('chefen godkänner en rapport och avslår en annan', async ({ page }) => {
    const tove = page.getByRole('row', { name: 'Tove Almgärde' });
    await tove.getByRole('button', { name: 'Godkänn' }).click(); // @10
    await expect(page.locator('p.kvitto')).toHaveText('Tove Almgärde: godkänd'); // @11
    await page.locator("//tr[td[1]='Nils Ekvärn']//button[.='Avslå']").click(); // @12
    await expect(page.getByRole('status')).toHaveText('Nils Ekvärn: åter för rättning');
  });

  test('även deltidare kan godkännas', async ({ page }) => {
    await expect(page.getByRole('heading', { name: 'Väntar på attest' })).toBeVisible(); // @13
    await page.getByRole('row', { name: 'Saga Lindmyr' }).getByRole('button', { name: 'Godkänn' }).click(); // @14
    await expect(page.getByRole('status')).toHaveText('Saga Lindmyr: godkänd');
  });
});
