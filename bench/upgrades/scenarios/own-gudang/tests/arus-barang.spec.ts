import { expect, test } from '@playwright/test';

test('mencatat barang masuk', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Barang Masuk' }).click(); // @12
  await page.getByLabel('Nama barang').selectOption('Teh celup melati'); // @13
  await page.getByLabel('Jumlah').fill('40'); // @14
  await page.locator('#pemasok').fill('CV Daun Wangi'); // @15
  await page.getByLabel('Catatan').fill('Dua dus penyok'); // @16
  await page.getByTestId('simpan-masuk').click(); // @17
  await expect(page.getByTestId('stok-akhir')).toHaveText('49'); // @18
});

test('mengirim tanggal kedaluwarsa', async ({ page }) => {
  await page.goto('/#/masuk');
  await page.getByLabel('Tanggal kedaluwarsa').fill('2030-06-30'); // @19
  const permintaan = page.waitForRequest('**/api/penerimaan.json');
  await page.locator('input[name=jumlah]').press('Enter');
  expect((await permintaan).postDataJSON().kedaluwarsa).toBe('2030-06-30');
});

test('memberangkatkan kiriman', async ({ page }) => {
  await page.goto('/#/kirim');
  const kiriman = page.getByRole('listitem').filter({ hasText: 'SJ-0472' });
  await expect(kiriman).toContainText('4 koli'); // @20
  await kiriman.getByRole('button', { name: 'Berangkatkan' }).click(); // @21
  await expect(kiriman.locator('.badge')).toHaveText('Dalam perjalanan'); // @22
  await expect(page.getByText('Surat jalan berhasil diterbitkan')).toBeVisible(); // @23
});

test('menampilkan kiriman untuk koperasi', async ({ page }) => {
  await page.goto('/');
  await page.locator('a.nav-link', { hasText: 'Pengiriman' }).click(); // @24
  await expect(page.getByRole('heading', { name: 'Pengiriman Hari Ini' })).toBeVisible(); // @25
  await expect(page.locator('.list-group-item', { hasText: 'SJ-0473' })).toBeVisible(); // @26
});
