import { test } from '@playwright/test';
import { expectNotice } from './helpers';

test('reorders a controlled drug', async ({ page }) => {
  await page.goto('/#/pharmacy');
  await page.getByRole('row', { name: 'Ketamine' }).getByRole('button', { name: 'Reorder' }).click();
  await expectNotice(page, 'Order placed');
});
