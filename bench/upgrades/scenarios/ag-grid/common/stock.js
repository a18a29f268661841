// A warehouse's stock list. Each release supplies its toolbar, its way of making a grid and its server calls.
const STOCK = [
  ['Hex bolt M6', 'A1', 420, 0.12], ['Hex bolt M8', 'A1', 380, 0.18], ['Wing nut M6', 'A2', 35, 0.3], ['Spring washer', 'A2', 900, 0.04], ['Wood screw 40 mm', 'B1', 12, 0.06],
  ['Wall plug', 'B1', 640, 0.03], ['Cable tie', 'C3', 8, 0.05], ['Hose clip', 'C3', 150, 0.45], ['Anchor bolt', 'A3', 64, 1.2], ['Split pin', 'A3', 210, 0.07],
  ['Eye hook', 'B2', 48, 0.6], ['Door hinge', 'D1', 26, 2.4],
].map(([item, bay, onHand, cost], i) => ({ sku: `HW-${201 + i}`, item, bay, onHand, cost }));

function showStock(release) {
  const status = (text) => (document.querySelector('[role=status]').textContent = text);
  const reorder = ({ data }) => {
    const button = Object.assign(document.createElement('button'), { textContent: 'Reorder', className: release.reorderClass });
    button.onclick = () => status(release.reorder(data));
    return button;
  };
  const grid = release.createGrid(document.querySelector('#stock'), {
    rowData: STOCK,
    columnDefs: [
      { headerName: 'SKU', field: 'sku', ...release.selectionColumn },
      { headerName: 'Item', field: 'item', filter: true },
      { headerName: 'Bay', field: 'bay' },
      { headerName: release.quantityTitle, field: 'onHand', editable: true },
      { headerName: 'Value', colId: 'value', valueGetter: ({ data }) => `£${release.value(data).toFixed(2)}` },
      ...release.extraColumns,
      { headerName: 'Actions', colId: 'actions', cellRenderer: reorder, sortable: false },
    ],
    defaultColDef: { sortable: true, width: 150 },
    rowSelection: 'multiple',
    suppressRowClickSelection: true,
    suppressMenuHide: true,
    animateRows: false,
    ensureDomOrder: true,
    pagination: true,
    paginationPageSize: 5,
    onSelectionChanged: ({ api }) => status(`${api.getSelectedRows().length} selected`),
    onCellValueChanged: ({ data }) => status(`${data.item} now ${data.onHand}`),
  });
  const [search, low] = document.querySelectorAll('main > div:first-of-type input');
  search.oninput = () => grid.search(search.value);
  low.onchange = () => grid.setRows(low.checked ? STOCK.filter(release.isLow) : STOCK);
  for (const button of document.querySelectorAll('[data-opens]')) button.onclick = () => (document.getElementById(button.dataset.opens).hidden = false);
}
