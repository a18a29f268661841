import { expect, test } from '@playwright/test';
import { MembersPage } from './pages/members-page';
import { swal } from './swal';

let members: MembersPage;

test.beforeEach(async ({ page }) => {
  members = new MembersPage(page);
  await page.goto('/');
});

test('shows who is in the workspace', async ({ page }) => {
  await expect(page.locator('.navbar-nav > li.active > a')).toHaveText('Members'); // @2
  await expect(page.locator('.badge')).toHaveText('5'); // @3
  await expect(members.row('Chloe Marsh').locator('.label')).toHaveText('Suspended'); // @4
});

test('hides the trial notice', async ({ page }) => {
  await page.locator('.alert-info .close').click(); // @5
  await expect(page.getByText('Your trial ends')).toBeHidden();
});

test.describe('invitations', () => {
  test('invites an editor', async () => {
    const dialog = await members.invite();
    await dialog.email.fill('esme@example.com'); // @6
    await dialog.dropdown('Role').selectOption('Editor'); // @7
    await dialog.sendCopy.check(); // @8
    await dialog.submit.click(); // @9
    await expect(members.row('esme@example.com')).toContainText('Editor');
  });

  test('needs an address', async ({ page }) => {
    const dialog = await members.invite();
    await expect(dialog.title).toHaveText('Invite a member'); // @10
    await dialog.root.locator('.btn-primary').click();
    await expect(page.locator('.has-error .help-block')).toBeVisible(); // @11
    await page.locator('.modal-footer [data-dismiss="modal"]').click(); // @12
    await expect(dialog.root).toBeHidden();
  });

  test('resends an invitation', async () => {
    await members.row('Dan Whitley').getByRole('button', { name: 'Resend' }).click(); // @13
  });
});

test('removes a member after asking', async ({ page }) => {
  await members.row('Ben Carver').getByTitle('Remove').click(); // @14
  await expect(page.locator(swal.message)).toContainText('lose access'); // @15
  await page.locator(swal.confirm).click(); // @16
  await expect(members.row('Ben Carver')).toHaveCount(0);
});

test('leaves the name alone when the prompt is closed', async ({ page }) => {
  await members.openWorkspaceMenu();
  await page.getByRole('link', { name: 'Rename' }).click(); // @17
  await page.locator(swal.input).fill('Beacon'); // @18
  await page.locator(swal.close).click(); // @19
  await expect(page.locator('.navbar-brand')).toHaveText('Lantern Studio'); // @20
});

test('archives the workspace', async ({ page }) => {
  await members.openWorkspaceMenu();
  await page.locator('.dropdown-menu .js-archive').click(); // @21
  await expect(page).toHaveURL(/#archive/);
});

test('filters the audit log by person', async ({ page }) => {
  await page.getByRole('link', { name: 'Audit log' }).click();
  await page.locator('input#actor').fill('amara@example.com'); // @22
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/actor=amara/);
});
