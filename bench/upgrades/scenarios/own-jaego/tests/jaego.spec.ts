import { expect, test, type Page } from '@playwright/test';
import { POPUP, RESULT, STOCK } from './selectors';

const itemRow = (page: Page, sku: string) => page.getByRole('row').filter({ hasText: sku });

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByText('택배 상자 소형').waitFor();
});

test('품목명으로 검색한다', async ({ page }) => {
  await page.getByPlaceholder('품목명 또는 품목코드 입력').fill('상자'); // @1
  await page.getByRole('button', { name: '조회' }).click(); // @2
  await expect(page.locator(STOCK.rows)).toHaveCount(2); // @3
  await expect(page.getByText('택배 상자 대형')).toBeVisible(); // @4
});

test('창고별 안전재고 미달 품목을 본다', async ({ page }) => {
  await page.getByLabel('창고').selectOption('김해'); // @5
  await page.getByLabel('안전재고 미달').check(); // @6
  await page.locator(STOCK.search).click(); // @7
  await expect(page.locator(STOCK.total)).toHaveText('1'); // @8
  await itemRow(page, 'AC-330').getByRole('button', { name: '출고' }).click(); // @9
  await expect(page.getByRole('dialog')).toContainText('에어캡 롤');
});

test('소모품이 목록에 나온다', async ({ page }) => {
  await expect(page.getByRole('heading', { name: '재고 현황 조회' })).toBeVisible(); // @10
  await expect(page.getByText('감열 라벨')).toBeVisible(); // @11
});

test('입고하면 현재고가 늘어난다', async ({ page }) => {
  await itemRow(page, 'BX-102').getByRole('button', { name: '입고' }).click(); // @12
  await page.getByLabel('수량').fill('65'); // @13
  await page.getByRole('button', { name: '확인' }).click(); // @14
  await expect(page.getByText('정상 처리되었습니다.')).toBeVisible(); // @15
  await expect(itemRow(page, 'BX-102').locator('.td_qty')).toHaveText('100'); // @16
});

test('현재고보다 많이 출고할 수 없다', async ({ page }) => {
  await page.locator("//tr[td='TP-210']//button[@class='btn_out']").click(); // @17
  await page.locator(POPUP.quantity).fill('999'); // @18
  await page.locator(POPUP.ok).click(); // @19
  await expect(page.getByText('재고가 부족합니다.')).toBeVisible(); // @20
  await page.getByLabel('로트 번호').fill('L2503'); // @21
});

test('발주를 등록한다', async ({ page }) => {
  await page.getByRole('link', { name: '발주 관리' }).click(); // @22
  await page.getByLabel('거래처').selectOption('도담산업'); // @23
  await page.getByLabel('품목').fill('에어캡 롤'); // @24
  await page.getByLabel('납기일').fill('2025-04-15'); // @25
  await page.getByRole('button', { name: '발주 등록' }).click(); // @26
  await expect(page.locator(RESULT)).toHaveText('발주번호 PO-0917'); // @27
  await expect(page.getByText('3,000원')).toBeVisible(); // @28
});

test('발주서를 임시 저장한다', async ({ page }) => {
  await page.locator('#gnb li:nth-child(2) a').click(); // @29
  await page.getByRole('button', { name: '임시 저장' }).click(); // @30
  await expect(page.getByText('임시 저장되었습니다.')).toBeVisible();
});
