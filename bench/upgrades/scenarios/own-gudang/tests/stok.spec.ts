import { expect, test } from '@playwright/test';
import { HalamanStok } from './halaman/stok';

let stok: HalamanStok;

test.beforeEach(async ({ page }) => {
  stok = new HalamanStok(page);
  await page.goto('/');
});

test('menyaring menurut kategori', async () => {
  await stok.kategori().selectOption('Sembako'); // @1
  await expect(stok.semuaBaris()).toHaveCount(3); // @2
  await expect(stok.baris('BRG-013').locator('td.stok')).toHaveText('76'); // @3
});

test('memesan ulang barang yang menipis', async ({ page }) => {
  await stok.menipis().check(); // @4
  await stok.baris('BRG-012').getByRole('button', { name: 'Pesan ulang' }).click(); // @5
  await expect(page.getByRole('status')).toHaveText('BRG-012 dipesan ke pemasok');
});

test('memindahkan barang ke rak lain', async ({ page }) => {
  await stok.baris('BRG-022').getByRole('button', { name: 'Pindahkan' }).click(); // @6
  await page.getByLabel('Rak tujuan').selectOption('C2'); // @7
  await page.locator('.modal-footer .btn-primary').click(); // @8
  await expect(page.locator("//tr[@data-kode='BRG-022']/td[4]")).toHaveText('C2'); // @9
});

test('mencetak label hasil pencarian', async ({ page }) => {
  await stok.cari().fill('sabun'); // @10
  await page.getByTitle('Cetak label').click(); // @11
  await expect(page.getByRole('status')).toContainText('Label BRG-031');
});
