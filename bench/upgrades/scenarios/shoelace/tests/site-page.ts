import type { Locator, Page } from '@playwright/test';

const TEST_IDS = { deploy: 'deploy-btn' } as const;

export class SitePage {
  readonly form: Locator;
  readonly activity: Locator;
  readonly deploy: Locator;

  constructor(private readonly page: Page) {
    this.form = page.locator('#general-form');
    this.activity = page.locator('#activity');
    this.deploy = page.getByTestId(TEST_IDS.deploy);
  }

  async open(tab?: string) {
    await this.page.goto('/');
    await this.page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
    if (tab) await this.page.locator('sl-tab', { hasText: tab }).click();
  }

  async pickRegion(region: string) {
    await this.page.locator('sl-select[name=region] .select__box').click(); // @3
    await this.page.locator(`sl-select sl-menu-item[value="${region}"]`).click(); // @4
  }

  async openMore() {
    await this.page.getByRole('button', { name: 'More' }).click();
  }

  domain(name: string) {
    return this.page.locator('sl-tag').filter({ hasText: name });
  }
}
