import { expect, test, type Page } from '@playwright/test';

const ruta = (page: Page, projekt: string, dag: string) => page.getByLabel(`${projekt} ${dag}`);
const veckosumma = (page: Page) => page.getByTestId('veckosumma');

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('timmarna summeras per projekt och vecka', async ({ page }) => {
  await ruta(page, 'Skolappen', 'torsdag').fill('5'); // @15
  await expect(page.locator('tr[data-projekt="Skolappen"] .radsumma')).toHaveText('7'); // @16
  await expect(veckosumma(page)).toHaveText('22'); // @17
});

test('ett nytt projekt får en egen rad', async ({ page }) => {
  await page.getByLabel('Välj projekt').selectOption('Vårdkön'); // @18
  await page.getByRole('button', { name: 'Lägg till rad' }).click(); // @19
  await expect(page.locator('.tidtabell tbody tr')).toHaveCount(4); // @20
});

test('förra veckan lämnas in i efterhand', async ({ page }) => {
  await page.getByTitle('Föregående vecka').click(); // @21
  await expect(page.getByTestId('vecka')).toHaveText('Vecka 18'); // @22
  await page.getByPlaceholder('Kommentar till chefen').fill('Röd dag i torsdags'); // @23
  await page.getByRole('button', { name: 'Skicka in' }).click(); // @24
  await expect(page.getByRole('status')).toHaveText('32 timmar inlämnade. Röd dag i torsdags'); // @25
});

test('en tom vecka fylls från den förra', async ({ page }) => {
  await page.locator('#framat').click(); // @26
  await page.getByRole('button', { name: 'Kopiera förra veckan' }).click(); // @27
  await expect(page.getByRole('spinbutton')).toHaveCount(15);
});
