const SEEDS = [
  ['Sweet pea', 'Flower', 140, '04/03/2024', true],
  ['Basil', 'Herb', 8, '11/03/2024', false],
  ['Leek', 'Vegetable', 65, '18/03/2024', true],
  ['Cosmos', 'Flower', 3, '19/03/2024', false],
  ['Broad bean', 'Vegetable', 52, '21/03/2024', true],
  ['Runner bean', 'Vegetable', 77, '25/03/2024', false],
];
let sheet;

const say = (text) => (document.querySelector('p[role=status]').textContent = text);
const addLine = () => sheet.setDataAtCell(sheet.countRows(), 0, 'New variety');

function showStock(data, options) {
  sheet = new Handsontable(document.getElementById('stock'), {
    data,
    colHeaders: ['Variety', 'Group', 'Packets', 'Counted', 'Organic'],
    columns: [{}, { type: 'dropdown', source: ['Flower', 'Herb', 'Vegetable'] }, { type: 'numeric' }, { type: 'date', dateFormat: 'DD/MM/YYYY' }, { type: 'checkbox' }],
    colWidths: 150,
    height: 380,
    rowHeaders: true,
    columnSorting: true,
    contextMenu: true,
    comments: true,
    cell: [{ row: 1, col: 2, comment: { value: 'Damp box' } }],
    ...options,
  });
}
