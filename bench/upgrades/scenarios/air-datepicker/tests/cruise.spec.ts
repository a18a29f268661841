import { expect, test, type Page } from '@playwright/test';
import { Calendar } from './calendar';

const WEEKDAYS = '#cruise .datepicker--days-names > div';

async function chooseAWeek(page: Page) {
  await page.locator('#cruise').getByText('7', { exact: true }).click();
  await page.locator('#cruise').getByText('14', { exact: true }).click();
}

test.beforeEach(({ page }) => page.goto('/'));

test('opens on June with weeks starting on Monday', async ({ page }) => {
  await expect(Calendar.cruise(page).title).toContainText('June'); // @1
  await expect(page.locator(WEEKDAYS)).toHaveText(['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su']); // @2
});

test('counts the nights of a long weekend', async ({ page }) => {
  const calendar = Calendar.cruise(page);
  await calendar.day(11).click(); // @3
  await page.locator('#cruise').getByText('14', { exact: true }).click(); // @4
  await expect(page.locator('.datepicker--cell.-range-from-')).toHaveText('11'); // @5
  await expect(page.locator('#nights')).toHaveText('3'); // @6
});

test('blocks the day the locks are shut', async ({ page }) => {
  await expect(page.locator("//div[@id='cruise-days']//div[contains(@class,'datepicker--cells')]/div[contains(@class,'-disabled-')]")).toHaveText('21'); // @7
});

test('steps on to July', async ({ page }) => {
  await Calendar.cruise(page).forward.click(); // @8
  await expect(page.locator('#cruise nav')).toContainText('July');
});

test('jumps to September', async ({ page }) => {
  await page.locator('#cruise').getByText('June').click();
  await Calendar.cruise(page).month('Sep').click(); // @9
  await expect(page.locator('#cruise nav')).toContainText('September');
  await page.locator('.datepicker-inline [data-action="prev"]').click(); // @10
  await expect(page.locator('#cruise nav')).toContainText('August');
});

test('forgets the chosen days', async ({ page }) => {
  await chooseAWeek(page);
  await Calendar.cruise(page).clear.click(); // @11
  await expect(page.locator('output')).toHaveText('0');
});

test('wants days before it quotes', async ({ page }) => {
  await page.locator('.btn-quote').click(); // @12
  await expect(page.getByText('Choose your days first')).toBeVisible();
});

test('quotes for a week', async ({ page }) => {
  await chooseAWeek(page);
  await page.getByRole('button', { name: 'Get a quote' }).click();
  await expect(page.getByText('Hire costs £630')).toBeVisible(); // @13
});

test('notes a dog aboard', async ({ page }) => {
  await page.getByLabel('Skipper').fill('Sample Skipper'); // @14
  await page.getByRole('checkbox', { name: 'Bringing a dog' }).check(); // @15
});
