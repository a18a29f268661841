const PARTS = ['Hex bolt', 'Wing nut', 'Washer', 'Wood screw', 'Rivet', 'Hinge'];
const STOCK = Array.from({ length: 18 }, (_, i) => ({
  id: i + 1,
  sku: `SK-${101 + i}`,
  name: `${PARTS[i % 6]} M${4 + 2 * Math.floor(i / 6)}`,
  aisle: ['North', 'South', 'Yard'][i % 3],
  quantity: 40 + ((i * 37) % 90),
}));

function stockColumns(aisleEditor, actions) {
  return [
    { title: 'SKU', field: 'sku', headerFilter: 'input' },
    { title: 'Part', field: 'name', headerFilter: 'input' },
    { title: 'Aisle', field: 'aisle', ...aisleEditor },
    { title: 'Quantity', field: 'quantity', editor: 'number', validator: 'min:0', bottomCalc: 'sum' },
    { title: 'Actions', headerSort: false, formatter: (cell) => actions(cell.getRow().getData()) },
  ];
}

function defineScanner(markup) {
  customElements.define(
    'scan-box',
    class extends HTMLElement {
      connectedCallback() {
        const root = this.attachShadow({ mode: 'open' });
        root.innerHTML = markup;
        root.querySelector('form').addEventListener('submit', (event) => {
          event.preventDefault();
          root.querySelector('output').value = STOCK.find((part) => part.sku === root.querySelector('input').value)?.name ?? 'Unknown part';
        });
      }
    },
  );
}
