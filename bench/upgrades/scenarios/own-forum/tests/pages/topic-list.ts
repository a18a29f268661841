import type { Page } from '@playwright/test';

export class TopicList {
  constructor(private readonly page: Page) {}

  get search() {
    return this.page.getByPlaceholder('Search topics');
  }

  get titles() {
    return this.page.locator('a.css-9mgopn');
  }

  tab(category: string) {
    return this.page.getByRole('tab', { name: category });
  }

  sortButton(order: string) {
    return this.page.getByRole('button', { name: order, exact: true });
  }

  row(title: string) {
    return this.page.locator('.css-1x7skt0', { hasText: title });
  }

  upvote(title: string) {
    return this.row(title).getByLabel('Upvote');
  }

  score(title: string) {
    return this.row(title).locator('.css-ahj2mt');
  }

  link(title: string) {
    return this.page.getByRole('link', { name: title });
  }
}
