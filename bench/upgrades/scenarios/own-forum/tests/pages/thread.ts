import type { Page } from '@playwright/test';

export class Thread {
  constructor(private readonly page: Page) {}

  async open(id: number) {
    await this.page.goto(`/#/t/${id}`);
  }

  replyBy(author: string) {
    return this.page.getByRole('article').filter({ hasText: author });
  }

  action(author: string, name: string) {
    return this.replyBy(author).getByRole('button', { name });
  }

  likes(author: string) {
    return this.replyBy(author).locator('span.css-10hburv');
  }

  replyText(position: number) {
    return this.page.locator('.css-vubbuv .css-yb0lig').nth(position);
  }
}
