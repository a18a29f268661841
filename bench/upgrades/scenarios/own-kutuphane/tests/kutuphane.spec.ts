import { expect, test } from '@playwright/test';
import { kaydaGit, kitapKarti, odunclereGit, oduncSatiri } from './yardimcilar';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('yazara göre arar', async ({ page }) => {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ihlamur Halk Kütüphanesi'); // @3
  await page.getByPlaceholder('Kitap veya yazar ara').fill('ılgazlı'); // @4
  await expect(page.locator('.kitap-adi')).toHaveText(['Kervan Yolları', 'Liman Şehirleri']); // @5
});

test('raftaki öyküleri süzer', async ({ page }) => {
  await page.locator('#tur').selectOption('Öykü'); // @6
  await page.getByLabel('Yalnızca raftakiler').check(); // @7
  await expect(page.getByTestId('sonuc-sayisi')).toHaveText('1 kitap'); // @8
});

test('bir kitabı ödünç verir', async ({ page }) => {
  await kitapKarti(page, 'İğde Ağacının Gölgesi').getByRole('button', { name: 'Ödünç Ver' }).click(); // @9
  await page.getByLabel('Üye seçin').selectOption('İlker Doğanay'); // @10
  await page.getByRole('button', { name: 'Onayla' }).click(); // @11
  await expect(page.locator('#kitap-102 .durum')).toHaveText('Okurda'); // @12
});

test('ödünç penceresi kitabın adını gösterir', async ({ page }) => {
  await kitapKarti(page, 'Üç Vapur Sonra').getByRole('button').click(); // @13
  await expect(page.getByRole('dialog')).toContainText('Üç Vapur Sonra');
});

test('süreyi uzatır', async ({ page }) => {
  await odunclereGit(page);
  await expect(page.getByText('Ödünçteki Kitaplar')).toBeVisible(); // @14
  await oduncSatiri(page, 'Deniz Akçıl').getByRole('button', { name: 'Uzat' }).click(); // @15
  await expect(page.locator("//tr[td='Kervan Yolları']/td[3]")).toHaveText('11 gün kaldı'); // @16
});

test('gecikmiş kitabın süresini uzatır', async ({ page }) => {
  await odunclereGit(page);
  await oduncSatiri(page, 'Ece Yurtsever').getByRole('button', { name: 'Uzat' }).click(); // @17
  await expect(page.getByText('1 gün kaldı')).toBeVisible();
});

test('iade cezayı kapatır', async ({ page }) => {
  await odunclereGit(page);
  await oduncSatiri(page, 'Ece Yurtsever').getByText('İade Al').click(); // @18
  await expect(page.locator('#ceza')).toHaveText('0 TL'); // @19
});

test('gecikenlere hatırlatma gönderir', async ({ page }) => {
  await odunclereGit(page);
  await page.getByRole('button', { name: 'Hatırlatma Gönder' }).click(); // @20
  await expect(page.getByRole('status')).toContainText('hatırlatma gönderildi');
});

test('yeni üye kaydeder', async ({ page }) => {
  await kaydaGit(page);
  await page.getByLabel('Adı Soyadı').fill('Gökçe Sarıtepe'); // @21
  await page.getByLabel('E-posta').fill('gokce@example.com'); // @22
  await page.getByLabel('Cep Telefonu', { exact: true }).fill('0500 000 00 00'); // @23
  await page.locator('input[name=kosullar]').check(); // @24
  await page.locator('form .birincil').click(); // @25
  await expect(page.locator('#bildirim')).toHaveText('Gökçe Sarıtepe üye oldu'); // @26
});

test('öğrenci numarasını kabul eder', async ({ page }) => {
  await kaydaGit(page);
  await page.getByLabel('Öğrenci Numarası').fill('20417'); // @27
  await expect(page.getByRole('textbox').last()).toHaveValue('20417');
});
