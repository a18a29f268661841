import { test as base, type Page } from '@playwright/test';

const ids = {
  newEpisode: 'new-episode-btn',
  episodeTitle: 'episode-title',
  teamLink: 'nav-team',
  toast: 'toast',
};

const studio = (page: Page) => ({
  newEpisode: page.getByTestId(ids.newEpisode),
  titles: page.getByTestId(ids.episodeTitle),
  teamLink: page.getByTestId(ids.teamLink),
  toast: page.getByTestId(ids.toast),
  tab: (name: string) => page.getByRole('tab', { name }),
  edit: (episode: number) => page.getByTestId(`edit-episode-${episode}`),
  member: (email: string) => page.getByRole('listitem').filter({ hasText: email }),
});

export const test = base.extend<{ studio: ReturnType<typeof studio> }>({
  studio: async ({ page }, use) => {
    await page.goto('/');
    await use(studio(page));
  },
});

export { expect } from '@playwright/test';
