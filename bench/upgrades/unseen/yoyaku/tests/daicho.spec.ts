import { expect, test } from '@playwright/test';
import { openDaicho, openDetail, openSettings, SEL } from './support/daicho';

test.beforeEach(({ page }) => openDaicho(page));

test('席の種類で絞り込める', async ({ page }) => {
  await page.locator('#seatType').selectOption('個室'); // @3
  await page.getByRole('button', { name: '検索' }).click(); // @4
  await expect(page.locator(SEL.guestNames)).toHaveText(['白波瀬 葵', '真鍋 小春']); // @5
});

test('翌日の予約を名前で探せる', async ({ page }) => {
  await page.getByText('翌日').click(); // @6
  await expect(page.getByText('11月15日')).toBeVisible(); // @7
  await page.getByPlaceholder('お名前で検索').fill('美緒'); // @8
  await page.keyboard.press('Enter');
  await expect(page.getByText('柚木 奏太')).toBeHidden();
  await expect(page.getByText('若槻 美緒')).toBeVisible(); // @9
});

test('電話予約を登録できる', async ({ page }) => {
  await page.getByRole('button', { name: '新規予約' }).click(); // @10
  await page.getByLabel('お名前').fill('早乙女 律'); // @11
  await page.locator('#partySize').fill('3'); // @12
  await page.getByLabel('コース').selectOption('旬の会席'); // @13
  await page.getByRole('button', { name: '登録する' }).click(); // @14
  await expect(page.locator(SEL.flash)).toHaveText('早乙女 律 様の予約を登録しました'); // @15
});

test('来店とキャンセルが台帳に反映される', async ({ page }) => {
  await page.locator('#R102 .js-arrive').click(); // @16
  await expect(page.locator('#R102 .c-status')).toHaveText('来店済'); // @17
  await page.locator("//tr[td='戸叶 蓮司']//button[text()='キャンセル']").click(); // @18
  await page.getByPlaceholder('キャンセル理由').fill('体調不良'); // @19
  await page.locator('#cancel .c-btn--danger').click(); // @20
  await expect(page.locator(SEL.totalGuests)).toHaveText('17名'); // @21
});

test('詳細に人数分の合計金額が出る', async ({ page }) => {
  await openDetail(page, '白波瀬 葵');
  await expect(page.locator('.p-detail__no')).toHaveText('R103'); // @22
  await expect(page.getByText('66,000円')).toBeVisible(); // @23
});

test('確認のSMSを送れる', async ({ page }) => {
  await openDetail(page, '白波瀬 葵');
  await expect(page.getByRole('heading', { name: '予約内容' })).toBeVisible(); // @24
  await page.getByRole('button', { name: '確認SMSを送信' }).click(); // @25
  await expect(page.getByText('SMSを送信しました')).toBeVisible();
});

test('ネット予約を停止できる', async ({ page }) => {
  await openSettings(page);
  await page.getByLabel('ネット予約を受け付ける').uncheck(); // @26
  await page.getByTestId('settings-save').click(); // @27
  await expect(page.getByText('設定を保存しました')).toBeVisible(); // @28
});

test('滞在時間の初期値は2時間', async ({ page }) => {
  await openSettings(page);
  await expect(page.getByLabel('1組の最大人数')).toHaveValue('8');
  await expect(page.getByLabel('滞在時間（分）')).toHaveValue('120'); // @29
});
