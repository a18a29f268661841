import { expect, test } from '@playwright/test';

test('mostra o preço dos planos', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Planos' }).click(); // @17
  await expect(page.locator('.plano-anual .plano-preco')).toHaveText('R$ 89,90'); // @18
  await expect(page.getByText('R$ 109,90')).toBeVisible(); // @19
});

test('contrata o plano mensal com cupom', async ({ page }) => {
  await page.goto('/#planos');
  await page.locator('.plano-mensal').getByRole('button', { name: 'Contratar' }).click(); // @20
  await page.getByLabel('Nome completo').fill('Ivo Sarmento'); // @21
  await page.getByLabel('Aceita o regulamento').check();
  await page.locator('#txtCupom').fill('VERAO10'); // @22
  await page.keyboard.press('Enter');
  await expect(page.getByText('no plano Mensal com o cupom VERAO10')).toBeVisible();
});

test('reserva duas aulas', async ({ page }) => {
  await page.goto('/');
  await page.locator('.menu-aulas a').click(); // @23
  await page.locator('.aula', { hasText: 'Funcional' }).locator('.btn-reservar').click(); // @24
  await expect(page.locator('.aula', { hasText: 'Funcional' }).locator('.aula-vagas')).toHaveText('8 vagas'); // @25
  await page.locator('.aula', { hasText: 'Pilates' }).locator('.btn-reservar').click(); // @26
  await expect(page.getByText(': Pilates')).toBeVisible();
});
