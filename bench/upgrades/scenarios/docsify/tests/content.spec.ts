import { expect, test } from '@playwright/test';
import { checklistBox, read } from './handbook';

test('calls out the house rules', async ({ page }) => {
  await read(page, 'start');
  await expect(page.locator('p.tip')).toHaveText('Never open a kiln above 100 degrees.'); // @16
  await expect(page.locator('.markdown-section .warn')).toContainText('Aprons'); // @17
});

test('has a packing list', async ({ page }) => {
  await read(page, 'start');
  await expect(checklistBox(page, 'Closed shoes')).toBeChecked(); // @18
  await expect(page.locator('.task-list-item > input:not(:checked)')).toHaveCount(2); // @19
});

test('prints the firing programs', async ({ page }) => {
  await read(page, 'firing');
  await expect(page.locator('pre[v-pre]').first()).toContainText('bisque'); // @20
  await expect(page.locator('#glaze-firing ~ pre code')).toContainText('1240'); // @21
});

test('offers the firing log', async ({ page }) => {
  await read(page, 'firing');
  await expect(page.getByRole('link', { name: 'Download the firing log' })).toHaveAttribute('target', '_blank'); // @22
});

test('tabulates the glazes', async ({ page }) => {
  await read(page, 'glazes');
  await expect(page.getByRole('columnheader')).toHaveText(['Glaze', 'Cone', 'Finish']); // @23
  await expect(page.getByRole('row', { name: 'Tenmoku' }).getByRole('cell').last()).toHaveText('Gloss'); // @24
});
