import type { Locator, Page } from '@playwright/test';

export class InviteDialog {
  readonly root: Locator;

  constructor(
    readonly page: Page,
    readonly email = page.locator('#inputEmail'),
    readonly sendCopy = page.locator('#invite .checkbox input'),
    readonly submit = page.getByRole('button', { name: 'Send invitation' }),
  ) {
    this.root = page.locator('#invite');
  }

  get title() {
    return this.root.locator('h4.modal-title');
  }

  dropdown(label: string) {
    return this.page.locator(`//label[text()="${label}"]/following-sibling::select`);
  }
}

export class MembersPage {
  constructor(private readonly page: Page) {}

  async invite() {
    await this.page.getByTestId('invite-btn').click(); // @1
    return new InviteDialog(this.page);
  }

  async openWorkspaceMenu() {
    await this.page.getByRole('button', { name: 'Workspace' }).click();
  }

  row(name: string) {
    return this.page.locator('#members tbody tr', { hasText: name });
  }
}
