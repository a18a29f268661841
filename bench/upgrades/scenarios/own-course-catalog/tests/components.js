export class CourseCard {
  constructor(page, title) {
    this.root = page.locator('.course-card').filter({ hasText: title });
    this.seats = this.root.locator('.course-card__seats');
    this.add = this.root.locator('.course-card__add');
    this.save = this.root.locator('.course-card__save');
    this.waitlist = this.root.locator('.course-card__waitlist');
  }
}

export class Basket {
  constructor(page) {
    this.root = page.locator('#basket');
    this.names = this.root.locator('.basket-item__name');
    this.total = this.root.locator('.basket__total');
    this.promo = this.root.getByPlaceholder('Promo code');
    this.checkout = this.root.locator('.basket__checkout');
  }

  remove(title) {
    return this.root.locator('.basket-item', { hasText: title }).locator('.basket-item__remove');
  }
}

export async function addToBasket(page, title) {
  await page.getByRole('article').filter({ hasText: title }).getByRole('button', { name: 'Add to basket' }).click();
}
