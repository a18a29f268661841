import { expect, test } from '@playwright/test';
import { ExplorerPage } from './pages/explorer-page';

let explorer: ExplorerPage;

test.beforeEach(({ page }) => {
  explorer = new ExplorerPage(page);
});

test('lists the ports', async () => {
  await explorer.open();
  await explorer.runButton.click(); // @1
  await expect(explorer.result).toContainText('Northhaven'); // @2
});

test('tidies a query', async () => {
  await explorer.open('{ports{code}}');
  await explorer.tool('Prettify').click(); // @3
  await expect(explorer.query).toContainText('ports {'); // @4
});

test('runs one of two operations', async () => {
  await explorer.open('query Towns { ports { town } } query Today { sailings { vessel } }');
  await explorer.run();
  await explorer.operation('Today').click(); // @5
  await expect(explorer.result).toContainText('Gannet');
});

test('passes variables', async ({ page }) => {
  await explorer.open('query From($from: String) { sailings(from: $from) { vessel } }');
  await page.locator('#variable-editor-title').click(); // @6
  await expect(page.getByRole('region', { name: 'Query Variables' })).toBeVisible(); // @7
});

test('remembers what was run', async ({ page }) => {
  await explorer.open();
  await explorer.run();
  await page.getByTitle('Show History').click(); // @8
  await expect(page.locator('.history-contents .history-label')).toHaveText('Ports'); // @9
  await page.getByRole('button', { name: 'Close History' }).click(); // @10
});

test('quotes the fares', async () => {
  await explorer.open('{ fares }');
  await explorer.run();
  await expect(explorer.result).toContainText('fares');
  await expect(explorer.result.locator('.cm-number').first()).toBeVisible(); // @11
});

test('issues a token', async ({ page }) => {
  await explorer.open();
  await page.getByTestId('new-token').click(); // @12
  await expect(page.locator('.portal-bar output')).toHaveText('Token issued');
});

test('downloads the schema', async ({ page }) => {
  await explorer.open();
  await page.getByRole('button', { name: 'Download schema' }).click(); // @13
  await expect(page.locator('.portal-bar output')).toContainText('downloaded');
});
