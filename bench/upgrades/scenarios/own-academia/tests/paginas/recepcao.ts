import type { Page } from '@playwright/test';

export class Recepcao {
  constructor(readonly page: Page) {}

  get busca() {
    return this.page.getByPlaceholder('Buscar aluno');
  }

  get nomes() {
    return this.page.locator('.tabela-alunos .col-nome');
  }

  get aviso() {
    return this.page.locator('.alerta-sucesso');
  }

  get inadimplentes() {
    return this.page.locator('.resumo-atraso .valor');
  }

  situacaoDe(nome: string) {
    return this.page.locator('tr.linha-aluno', { hasText: nome }).locator('.etiqueta');
  }

  botaoReceber(nome: string) {
    return this.page.locator('tr.linha-aluno', { hasText: nome }).locator('.btn-receber');
  }
}
