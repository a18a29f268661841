import type { Page } from '@playwright/test';

const ids = {
  range: 'date-range-picker',
  exportMenu: 'export-menu',
  newAlert: 'create-alert',
  row: 'breakdown-row',
};

export function dashboard(page: Page) {
  return {
    range: page.getByTestId(ids.range),
    exportMenu: page.getByTestId(ids.exportMenu),
    newAlert: page.getByTestId(ids.newAlert),
    rows: page.getByTestId(ids.row),
    toast: page.getByTestId('toast'),
    kpi: (name: string) => page.getByTestId(`kpi-${name}-value`),
    menuItem: (name: string) => page.getByRole('menuitem', { name }),
  };
}
