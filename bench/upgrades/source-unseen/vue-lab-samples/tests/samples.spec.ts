import { expect, test } from '@playwright/test';
import { SamplesPage } from './lims';

let samples: SamplesPage;

test.beforeEach(async ({ page }) => {
  samples = new SamplesPage(page);
  await page.goto('/');
});

test('narrows the list and clears the filters', async ({ page }) => {
  await samples.search.fill('Corvane'); // @2
  await expect(samples.rows).toHaveCount(2); // @3
  await page.getByTestId('matrix-filter').selectOption('Soil'); // @4
  await expect(page.getByText('No samples match your filters.')).toBeVisible(); // @5
  await page.getByRole('button', { name: 'Clear filters' }).click(); // @6
  await expect(samples.count).toHaveText('7 of 7 samples'); // @7
});

test('starts a sample and finds it by status', async ({ page }) => {
  await samples.row('S-2046').getByRole('button', { name: 'Start' }).click(); // @8
  await samples.tab('In progress').click(); // @9
  await expect(samples.count).toHaveText('4 of 7 samples');
  await samples.tab('On hold').click(); // @10
  await expect(samples.count).toHaveText('1 of 7 samples');
});

test('exports the samples by due date', async ({ page }) => {
  await page.locator("//th/button[normalize-space()='Due date']").click(); // @11
  await expect(page.locator('tbody tr').first()).toContainText('S-2045');
  await page.getByTestId('export-csv').click(); // @12
  await expect(page.getByRole('status')).toHaveText('Export of 7 samples queued');
});

test('annotates a sample and reprints its label', async ({ page }) => {
  await samples.openDetails('S-2043');
  await samples.drawer.getByPlaceholder('Write a note').fill('Cap was loose'); // @13
  await page.getByTestId('add-note').click(); // @14
  await expect(page.getByTestId('notes')).toHaveText('Cap was loose');
  await page.getByTestId('print-label').click(); // @15
  await expect(page.getByRole('status')).toHaveText('Label printed for S-2043');
});
