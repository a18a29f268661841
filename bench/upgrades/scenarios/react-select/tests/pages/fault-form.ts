import type { Locator, Page } from '@playwright/test';

export class FaultForm {
  readonly building: Locator;
  readonly priority: Locator;
  readonly trades: Locator;
  readonly buildingSearch: Locator;
  readonly chosenTrades: Locator;
  readonly send: Locator;

  constructor(private readonly page: Page) {
    this.building = page.locator('#building-field');
    this.priority = page.locator('#priority-field');
    this.trades = page.locator('#trades-field');
    this.buildingSearch = this.building.getByRole('combobox');
    this.chosenTrades = this.trades.locator('.Select-value-label');
    this.send = page.getByTestId('send-report');
  }

  get outcome() {
    return this.page.getByRole('status');
  }

  removeTrade(name: string) {
    return this.trades.locator('.Select-value', { hasText: name }).locator('.Select-value-icon');
  }
}
