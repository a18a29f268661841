import type { Locator, Page } from '@playwright/test';

export class OrderPage {
  readonly dishes: Locator;
  readonly submit: Locator;
  readonly badge: Locator;

  constructor(private readonly page: Page) {
    this.dishes = page.locator('.van-card');
    this.submit = page.getByRole('button', { name: 'Place order' });
    this.badge = page.locator('.van-tabbar .van-info');
  }

  async open(screen = '') {
    await this.page.goto(`/${screen}`);
    await this.page.getByText('Noodle bar').waitFor({ timeout: 20_000 });
  }

  quantity(dish: string) {
    return this.dishes.filter({ hasText: dish }).locator('input[type="number"]');
  }

  field(label: string) {
    return this.page.locator(`//span[text()='${label}']/../following-sibling::div//input`);
  }

  setting(title: string) {
    return this.page.locator('.van-switch-cell', { hasText: title }).locator('.van-switch');
  }
}
