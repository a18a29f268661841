import { expect, test } from '@playwright/test';
import { Recepcao } from './paginas/recepcao';

test.describe('alunos', () => {
  let recepcao: Recepcao;

  test.beforeEach(async ({ page }) => {
    recepcao = new Recepcao(page);
    await page.goto('/');
  });

  test('matricula uma aluna no plano anual', async ({ page }) => {
    await page.locator('.btn-novo').click(); // @1
    await page.locator('#txtNome').fill('Helena Drummond'); // @2
    await page.getByLabel('Celular').fill('11 90000-0142'); // @3
    await page.locator('#cboPlano').selectOption('Anual'); // @4
    await page.locator('.campo-termo input').check(); // @5
    await page.getByRole('button', { name: 'Salvar' }).click(); // @6
    await expect(recepcao.aviso).toContainText('Helena Drummond no plano Anual'); // @7
  });

  test('dá baixa na mensalidade atrasada', async () => {
    await recepcao.botaoReceber('Caio Montenegro').click(); // @8
    await expect(recepcao.inadimplentes).toHaveText('1'); // @9
  });

  test('filtra quem está em atraso e recebe o pagamento', async ({ page }) => {
    await page.locator('#cboSituacao').selectOption('Em atraso'); // @10
    await expect(recepcao.nomes).toHaveText(['Caio Montenegro', 'Érico Paranhos']); // @11
    await page.getByRole('row', { name: 'Érico Paranhos' }).getByRole('button', { name: 'Receber' }).click(); // @12
    await expect(page.getByText('Érico Paranhos: Em dia')).toBeVisible();
  });

  test('tranca uma matrícula', async ({ page }) => {
    await page.locator("//td[text()='Dalva Quintela']/..//button[text()='Trancar']").click(); // @13
    await expect(recepcao.situacaoDe('Dalva Quintela')).toHaveText('Trancada'); // @14
  });

  test('busca e reativa uma matrícula trancada', async ({ page }) => {
    await recepcao.busca.fill('bittar'); // @15
    await expect(page.getByText('Gilmar Seixas')).toBeHidden();
    await page.locator('.btn-reativar').click(); // @16
    await expect(page.getByText('Flávia Bittar: Em dia')).toBeVisible();
  });
});
