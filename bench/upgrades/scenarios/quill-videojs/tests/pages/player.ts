import type { Page } from '@playwright/test';

enum Control {
  Mute = '.vjs-volume-menu-button',
  Captions = '.vjs-captions-button',
  PlayPause = '.vjs-play-control',
}

export class Player {
  constructor(private readonly page: Page) {}

  readonly speed = () => this.page.getByRole('menuitem', { name: 'Playback Rate' });
  readonly mute = () => this.page.locator(Control.Mute);
  readonly captions = () => this.page.locator(Control.Captions);
  readonly playPause = () => this.page.locator(Control.PlayPause);
  readonly choice = (name: string) => this.page.getByRole('menuitemcheckbox', { name });

  async start() {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
    await this.page.getByRole('button', { name: 'Play Video' }).click();
    await this.page.locator('.vjs-has-started').waitFor();
  }
}
