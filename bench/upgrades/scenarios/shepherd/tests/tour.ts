import type { Page } from '@playwright/test';

export const tourOf = (page: Page) => ({
  launch: page.locator('#start-tour'),
  step: page.locator('.shepherd-step.shepherd-open'),
  title: page.locator('.shepherd-open .shepherd-title'),
  close: page.locator('a.shepherd-cancel-link'),
  buttons: page.locator('.shepherd-buttons li a'),
});

/** Opens the tour at a given step without clicking through the earlier ones. */
export async function jumpTo(page: Page, step: string) {
  await page.evaluate(`tours.basics.start(); tours.basics.show('${step}')`);
}
