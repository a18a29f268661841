import { expect, test } from './fixtures';

test('a new run joins the drafts', async ({ page, payroll }) => {
  await page.getByTestId('create-run-btn').click(); // @4
  await page.getByLabel('Period name').fill('July monthly'); // @5
  await page.locator('#pay-date').fill('31 Jul'); // @6
  await payroll.submitModal();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('tab', { name: 'Draft' }).click(); // @7
  await expect(payroll.runRows()).toHaveCount(3); // @8
});

test('past runs are listed as paid', async ({ page, payroll }) => {
  await page.getByRole('tab', { name: 'Paid' }).click(); // @9
  await expect(payroll.run('PR-2404')).toContainText('Paid'); // @10
});

test('a bonus raises the net total', async ({ page, payroll }) => {
  await payroll.openCurrentRun();
  await payroll.line('Benno Larch').getByTestId('adjust-btn').click(); // @11
  await page.locator('select.adjustment__type').selectOption('Bonus'); // @12
  await page.getByTestId('adjustment-amount').fill('500'); // @13
  await payroll.submitModal();
  await expect(payroll.banner()).toHaveText('Bonus added for Benno Larch'); // @14
  await expect(payroll.total('net')).toHaveText('$13,200.00'); // @15
});

test('an adjustment starts without a payslip note', async ({ page, payroll }) => {
  await payroll.openCurrentRun();
  await payroll.line('Amara Teasel').getByRole('button', { name: 'Adjust' }).click();
  await expect(page.locator('.modal__title')).toHaveText('Adjust pay: Amara Teasel'); // @16
  await expect(page.getByTestId('adjustment-note')).toBeEmpty(); // @17
});

test('filtering employees leaves the run costs alone', async ({ page, payroll }) => {
  await payroll.openCurrentRun();
  await page.getByPlaceholder('Filter employees').fill('ormsley'); // @18
  await page.keyboard.press('Enter');
  await expect(page.locator('td.lines__net')).toHaveText('$2,640.00'); // @19
  await expect(page.getByText('$1,440.00')).toBeVisible(); // @20
});

test('a reviewed run can be approved', async ({ page, payroll }) => {
  await payroll.openCurrentRun();
  await page.getByTestId('approve-btn').click(); // @21
  await page.getByLabel('I have reviewed the totals').check(); // @22
  await payroll.submitModal();
  await expect(payroll.status()).toHaveText('Approved'); // @23
  await page.getByRole('button', { name: 'Back to runs' }).click(); // @24
  await expect(page.getByRole('heading', { name: 'Payroll runs' })).toBeVisible(); // @25
});

test('a paid run has a bank file', async ({ page, payroll }) => {
  await payroll.openLastPaidRun();
  await expect(page.locator("//div[@class='run-header']/h1")).toHaveText('May monthly'); // @26
  await page.getByTestId('export-bank-btn').click(); // @27
  await expect(page.getByText('Bank file is ready')).toBeVisible();
});

test('a payslip can be sent again', async ({ page, payroll }) => {
  await payroll.openLastPaidRun();
  await payroll.line('Cleo Varnish').getByTestId('resend-payslip-btn').click(); // @28
  await expect(page.getByText('Payslip sent to Cleo Varnish')).toBeVisible();
});
