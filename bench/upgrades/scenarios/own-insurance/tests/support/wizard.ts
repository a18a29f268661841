import type { Page } from '@playwright/test';

const STEPS = ['property', 'cover', 'you', 'review'] as const;
const ANSWERS = { dwelling: 'house', tenure: 'owner', first: 'Imogen', last: 'Tarrow', email: 'imogen@example.com' };

export class Wizard {
  constructor(private readonly page: Page) {}

  /** Resumes a draft at the given step. */
  async resume(step: (typeof STEPS)[number], answers: object = ANSWERS) {
    const draft = JSON.stringify({ ...answers, step: STEPS.indexOf(step) });
    await this.page.addInitScript((json) => sessionStorage.setItem('draft', json), draft);
    await this.page.goto('/');
  }

  get continueButton() {
    return this.page.getByRole('button', { name: 'Continue' });
  }

  get currentStep() {
    return this.page.locator('.progress__step--current');
  }

  get premium() {
    return this.page.locator('#premium');
  }

  question(text: string) {
    return this.page.getByRole('group', { name: text });
  }

  extra(name: string) {
    return this.page.getByRole('checkbox', { name });
  }
}
