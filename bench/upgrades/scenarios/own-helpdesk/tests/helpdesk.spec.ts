import { expect, test } from '@playwright/test';
import { Queue } from './pages/queue';
import { Ticket } from './pages/ticket';

let queue: Queue;
let ticket: Ticket;

test.beforeEach(async ({ page }) => {
  queue = new Queue(page);
  ticket = new Ticket(page);
  await page.goto('/');
});

test('narrows the queue', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'All tickets' })).toBeVisible(); // @1
  await queue.priority.selectOption('High'); // @2
  await expect(queue.rows).toHaveCount(2); // @3
  await queue.search.fill('printer'); // @4
  await expect(page.getByText('No tickets match your filters')).toBeVisible(); // @5
});

test('sorts by requester and looks through the other tabs', async ({ page }) => {
  await page.getByRole('button', { name: 'Requester' }).click(); // @7
  await expect(page.locator('td.requester')).toHaveText(['Ada Fenwick', 'Lena Dorsey', 'Marta Quill', 'Owen Brack', 'Ravi Holt']); // @8
  await queue.tab('Pending').click(); // @6
  await expect(queue.rows.first()).toContainText('Import stops at row 200');
  await queue.tab('Solved').click(); // @9
  await expect(page.getByRole('link', { name: 'Refund for unused seats' })).toBeVisible(); // @10
});

test('picks up unassigned tickets', async () => {
  await queue.row('Calendar sync').getByRole('button', { name: 'Assign to me' }).click(); // @11
  await expect(queue.row('Calendar sync').locator('.assignee')).toHaveText('Jo');
  await queue.row('Logo looks blurry').getByRole('button', { name: 'Assign to me' }).click(); // @12
  await expect(queue.row('Logo looks blurry').locator('.assignee')).toHaveText('Jo');
});

test('replies and solves', async ({ page }) => {
  await queue.open('Cannot reset my password');
  await ticket.replyBox.fill('Here is a fresh link.'); // @13
  await ticket.send.click(); // @14
  await expect(ticket.messages.last()).toHaveText('Here is a fresh link.'); // @15
  await page.getByRole('button', { name: 'Mark as solved' }).click(); // @16
  await expect(ticket.status).toHaveText('solved'); // @17
});

test('escalates to engineering', async () => {
  await queue.open('Charged twice in March');
  await ticket.sidebar.getByRole('button', { name: 'Escalate' }).click(); // @18
  await expect(ticket.sidebar).toContainText('Engineering');
});

test('logs a ticket for a caller', async ({ page }) => {
  await queue.newTicket.click(); // @19
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Subject').fill('App closes on launch'); // @20
  await dialog.getByLabel('Requester name').fill('Ivo Tarn'); // @21
  await dialog.getByRole('button', { name: 'Submit' }).click(); // @22
  await expect(page.getByText('Ticket created')).toBeVisible(); // @23
  await expect(queue.rows.first()).toContainText('App closes on launch');
  await expect(queue.rows.first()).toContainText('Ivo Tarn');
});

test('takes an address to copy in', async ({ page }) => {
  await page.locator('.topbar .btn-primary').click();
  await page.getByLabel('CC address').fill('accounts@example.com'); // @24
  expect(await page.locator('dialog form').evaluate((form: HTMLFormElement) => new FormData(form).get('cc'))).toBe('accounts@example.com');
});

test('adds a canned response', async ({ page }) => {
  await page.getByRole('navigation').getByRole('link', { name: 'Canned responses' }).click(); // @25
  await page.getByLabel('Title').fill('Sign-off'); // @26
  await page.getByLabel('Response text').fill('Have a good day.'); // @27
  await page.getByRole('button', { name: 'Save' }).click(); // @28
  await expect(page.getByText('Canned response saved')).toBeVisible(); // @29
});
