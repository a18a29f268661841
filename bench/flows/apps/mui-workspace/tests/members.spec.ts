import { expect, test } from './fixtures';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('lists the members', async ({ page, admin }) => {
  await expect(page.getByTestId('member')).toHaveCount(4);
  await expect(admin.member('Hana Sato')).toContainText('Invited');
});

test('shows the seats in use', async ({ page }) => {
  await expect(page.getByTestId('seats')).toHaveText('4 of 10 seats used');
});

test('lists only pending members', async ({ page }) => {
  await page.getByRole('checkbox', { name: 'Pending only' }).check();
  await expect(page.getByTestId('member')).toHaveCount(2);
});

test('resends an invitation', async ({ admin }) => {
  await admin.resendInvite('Tomas Lindqvist');
  await expect(admin.snackbar).toContainText('Invitation sent');
});

test('promotes a member', async ({ admin }) => {
  await admin.setRole('Ravi Menon', 'Editor');
  await expect(admin.snackbar).toHaveText('Ravi Menon is now Editor');
});

test("resets a member's password", async ({ admin }) => {
  await admin.member('Ravi Menon').getByRole('button', { name: 'Reset password' }).click();
  await expect(admin.snackbar).toHaveText('We emailed instructions to Ravi Menon');
});

test('opens the audit log', async ({ page, admin }) => {
  await admin.goTo('Audit log');
  await expect(page.getByText('created the key Staging')).toBeVisible();
});
