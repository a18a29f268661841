import { expect, test, type Page } from '@playwright/test';
import { DiaryPage } from './pages/diary-page';

const labels = { confirm: 'OK' };

const formButton = (page: Page, text: string) => page.locator(`//div[@role='dialog']/div[@role='button'][.='${text}']`);

let diary: DiaryPage;

test.beforeEach(async ({ page }) => {
  diary = new DiaryPage(page);
  await page.goto('/');
});

test('edits a visit', async ({ page }) => {
  await diary.openForm('Rabbit vaccination');
  await diary.description.fill('Rabbit booster'); // @16
  await diary.section('Room').getByRole('combobox').selectOption('Consulting room'); // @17
  await diary.save.click(); // @18
  await expect(page.locator('.dhx_cal_data').getByText('Rabbit booster')).toBeVisible();
});

test('leaves a visit as it was', async ({ page }) => {
  await diary.openForm('Spaniel dental check');
  await expect(page.locator('.dhx_cal_ltitle > .dhx_title')).toHaveText('Spaniel dental check'); // @19
  await diary.section('Time period').getByLabel('Day').first().selectOption('12'); // @20
  await formButton(page, 'Cancel').click(); // @21
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('asks for a nurse', async () => {
  await diary.openForm('Spaniel dental check');
  await diary.section('Nurse').locator('select').selectOption('On call'); // @22
});

test('deletes a visit after asking', async ({ page }) => {
  await page.getByText('Tortoise weigh-in').click();
  await page.locator('.dhx_menu_icon.icon_delete').click(); // @23
  await expect(page.locator('[dhxbox] .dhtmlx_popup_text')).toContainText('deleted permanently'); // @24
  await page.getByRole('button', { name: labels.confirm }).click(); // @25
  await expect(page.getByText('Tortoise weigh-in')).toHaveCount(0);
});

test('renames a visit in place', async ({ page }) => {
  await page.getByText('Rabbit vaccination').click();
  await page.getByTitle('Edit').click(); // @26
  await expect(page.locator('textarea.dhx_cal_editor')).toBeVisible();
});
