const BODY = '.tabulator-tableHolder';

/** Locators for one Tabulator table. */
exports.grid = (page, root) => {
  const table = page.locator(root);
  const row = (text) => table.locator('.tabulator-table .tabulator-row', { hasText: text });
  return {
    row,
    rows: table.locator(BODY + ' .tabulator-row'),
    titles: table.locator('.tabulator-col-content > .tabulator-col-title'),
    emptyMessage: table.locator('.tabulator-placeholder span'),
    cell: (text, field) => row(text).locator(`[tabulator-field="${field}"]`),
    filter: (field) => table.locator(`.tabulator-col[tabulator-field="${field}"]`).getByPlaceholder('filter column...'),
    pageButton: (name) => table.locator(`.tabulator-footer > .tabulator-paginator [data-page="${name}"]`),
  };
};
