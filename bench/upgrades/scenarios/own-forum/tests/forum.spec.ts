import { expect } from '@playwright/test';
import { test } from './fixtures';

test('says when a search finds nothing', async ({ list, page }) => {
  await list.search.fill('raku'); // @1
  await expect(page.getByText('No topics found')).toBeVisible(); // @2
});

test('narrows to a category', async ({ list }) => {
  await list.tab('Glazes').click(); // @3
  await expect(list.titles).toHaveCount(2); // @4
  await expect(list.link('Matte white that does not stain')).toBeVisible(); // @5
});

test('ranks topics by their votes', async ({ list, page }) => {
  await list.upvote('Replacing elements').click(); // @6
  await expect(list.score('Replacing elements')).toHaveText('23'); // @7
  await list.sortButton('Most votes').click(); // @8
  await expect(page.getByRole('listitem').first()).toContainText('Cone 6 schedule');
});

test('starts a topic', async ({ modal, page }) => {
  await page.goto('/');
  await page.getByTestId('new-topic').click(); // @9
  await modal.field('Title').fill('Shelf wash flaking'); // @10
  await modal.field('Category').selectOption('Kilns'); // @11
  await modal.field('Message').fill('It peels after two firings.'); // @12
  await modal.button('Create topic').click(); // @13
  await expect(page.locator('h1.css-o2w69a')).toHaveText('Shelf wash flaking'); // @14
});

test('replies to a topic', async ({ list, thread, page }) => {
  await list.link('Celadon crazing').click(); // @15
  await page.getByPlaceholder('Write a reply').fill('Silica fixed it for me too.'); // @16
  await page.locator('main form .css-1hw9j7s').click(); // @17
  await expect(thread.replyText(3)).toHaveText('Silica fixed it for me too.'); // @18
});

test('likes a reply', async ({ thread }) => {
  await thread.open(11);
  await thread.action('tallpots', 'Like').click(); // @19
  await expect(thread.likes('tallpots')).toHaveText('3'); // @20
});

test('quotes a reply', async ({ thread, page }) => {
  await thread.open(11);
  await thread.action('slipjoy', 'Quote').click(); // @21
  await expect(page.getByRole('textbox')).toHaveValue(/^> Let the kiln cool/);
});

test('reports a reply', async ({ thread, modal, page }) => {
  await thread.open(11);
  await thread.action('brickbat', 'Report').click(); // @22
  await modal.field('Spam').check(); // @23
  await modal.button('Send report').click(); // @24
  await expect(page.getByText('Report sent to the moderators')).toBeVisible(); // @25
});

test('watches a topic', async ({ thread, page }) => {
  await thread.open(12);
  await page.getByRole('button', { name: 'Watch topic' }).click(); // @26
  await expect(page.getByRole('status')).toContainText('email you');
});
