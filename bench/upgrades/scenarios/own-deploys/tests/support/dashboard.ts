import type { Page } from '@playwright/test';

export const ids = {
  branchFilter: 'branch-filter',
  statusFilter: 'status-filter',
  statusBadge: 'status-badge',
  deploy: 'deploy-btn',
  rollback: 'rollback-btn',
  currentVersion: 'current-version',
} as const;

export function dashboard(page: Page) {
  return {
    open: (section: string) => page.goto(`/#${section}`),
    run: (id: number) => page.getByTestId(`run-${id}`),
    environment: (name: string) => page.getByTestId(`env-${name}`),
    runRows: page.locator('[data-testid="runs-table"] tbody tr'),
    dialog: page.getByRole('dialog'),
    toast: page.getByTestId('toast'),
  };
}
