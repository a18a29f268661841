import type { Page } from '@playwright/test';

export class HalamanStok {
  constructor(readonly page: Page) {}

  cari = () => this.page.locator('#cari');
  kategori = () => this.page.getByRole('combobox', { name: 'Kategori' });
  menipis = () => this.page.getByRole('checkbox', { name: 'Stok menipis' });
  semuaBaris = () => this.page.locator('#tabel-stok tbody tr');
  baris = (kode: string) => this.page.locator(`tr[data-kode="${kode}"]`);
}
