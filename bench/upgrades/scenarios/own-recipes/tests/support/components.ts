import type { Locator, Page } from '@playwright/test';

export class RecipeCard {
  readonly root: Locator;

  constructor(page: Page, title: string) {
    this.root = page.locator('.recipe-card', { hasText: title });
  }

  get view() {
    return this.root.getByRole('button', { name: 'View recipe' });
  }

  get save() {
    return this.root.locator('.recipe-card__save');
  }
}

export class ShoppingList {
  readonly items: Locator;
  readonly newItem: Locator;
  readonly add: Locator;

  constructor(page: Page) {
    this.items = page.locator('.shopping-list__item');
    this.newItem = page.getByPlaceholder('Add an item');
    this.add = page.getByRole('button', { name: 'Add', exact: true });
  }
}
