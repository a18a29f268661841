import { expect, test } from '@playwright/test';
import { HallPage } from './pages/hall-page';

let hall: HallPage;

test.beforeEach(async ({ page }) => {
  hall = new HallPage(page);
  await hall.open();
});

test('picks a time of day', async ({ page }) => {
  await expect(hall.slots).toHaveText(['Morning', 'Afternoon', 'Evening']); // @1
  await hall.toggle('Evening').click(); // @2
  await expect(hall.chosenSlot).toHaveText('Evening'); // @3
});

test('picks a room', async ({ page }) => {
  await hall.room.click(); // @4
  await expect(page.locator('#room-menu .ui-state-focus')).toHaveText('Main hall'); // @5
  await hall.roomOption('Studio').click(); // @6
  await expect(hall.room).toHaveText('Studio');
});

test('offers the garden room', async () => {
  await hall.room.click();
  await hall.roomOption('Garden room').click(); // @7
});

test('suggests known groups', async ({ page }) => {
  await page.getByLabel('Group').pressSequentially('cho');
  await page.locator("//ul[contains(@class, 'ui-autocomplete')]/li[text()='Choir']").click(); // @8
  await expect(page.getByLabel('Group')).toHaveValue('Choir');
});

test('takes a phone number', async ({ page }) => {
  await page.locator('#phone').fill('555 0100'); // @9
});

test('counts the guests', async ({ page }) => {
  await hall.moreGuests.click(); // @10
  await expect(page.getByRole('spinbutton')).toHaveValue('11'); // @11
  await page.locator('.ui-spinner-down > .ui-button-text').click(); // @12
  await expect(page.locator('#guests')).toHaveValue('10');
});

test('adds a tea urn', async ({ page }) => {
  await page.locator('#extras .ui-button-text', { hasText: 'Tea urn' }).click(); // @13
  await expect(page.locator('#urn')).toBeChecked();
});

test('adds the piano', async () => {
  await hall.toggle('Piano').click(); // @14
});

test('books a year ahead', async ({ page }) => {
  await page.getByLabel('Day', { exact: true }).click();
  await page.locator('select.ui-datepicker-year').selectOption('2032'); // @15
});

test('sends a request', async ({ page }) => {
  await hall.submit.click(); // @16
  await expect(page.locator('#notices .ui-state-highlight')).toBeVisible(); // @17
});

test('starts over', async ({ page }) => {
  await page.locator('#guests').fill('40');
  await page.locator("//button[span='Start over']").click(); // @18
  await expect(page.locator('#guests')).toHaveValue('10');
});
