import { test as base } from '@playwright/test';
import { Modal } from './pages/modal';
import { Thread } from './pages/thread';
import { TopicList } from './pages/topic-list';

export const test = base.extend<{ list: TopicList; thread: Thread; modal: Modal }>({
  list: async ({ page }, use) => {
    await page.goto('/');
    await use(new TopicList(page));
  },
  thread: async ({ page }, use) => {
    await use(new Thread(page));
  },
  modal: async ({ page }, use) => {
    await use(new Modal(page));
  },
});
