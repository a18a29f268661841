import type { Page } from '@playwright/test';

export const chartOf = (page: Page) => ({
  bar: (id: string) => page.locator(`.bar-wrapper[data-id="${id}"]`),
  progressGrip: (id: string) => page.locator(`[data-id="${id}"] polygon.handle.progress`),
  popupTitle: page.locator('.popup-wrapper .title'),
  popupDates: page.locator('.popup-wrapper .subtitle').filter({ hasText: /\d/ }),
  header: page.locator('svg.gantt rect.grid-header'),
  heading: (month: string) => page.locator('svg.gantt .upper-text', { hasText: month }),
});

export const jobsOf = (page: Page) => ({
  search: page.getByPlaceholder('Find a job'),
  add: page.locator('#add-job'),
  rows: page.locator('.job-table tbody tr'),
  row: (name: string) => page.getByRole('row').filter({ hasText: name }),
});
