import type { Page } from '@playwright/test';

export const boardOf = (page: Page) => {
  const issue = (key: string) => page.getByTestId(`issue-${key}`);

  return {
    issue,
    issues: page.locator('li.issue'),

    async openMenu(key: string) {
      await issue(key).getByLabel('Issue options').click();
    },

    async assignToMe(key: string) {
      await issue(key).getByText('Assign to me').click();
    },

    async create({ title, priority }: { title: string; priority: string }) {
      await page.getByLabel('Title').fill(title);
      await page.getByLabel('Priority').selectOption(priority);
      await page.getByRole('button', { name: 'Create issue' }).click();
    },
  };
};
