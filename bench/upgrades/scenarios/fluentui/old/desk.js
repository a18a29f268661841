const F = Fabric;
const h = React.createElement;
const { useState } = React;
const glyphs = { Cancel: '×', Clear: '×', ChevronDown: '▾', ChevronUp: '▴', ChevronUpSmall: '▴', ChevronDownSmall: '▾', ChevronRight: '›', CheckMark: '✓', Search: '⌕' };
F.registerIcons({ icons: glyphs });

const STOCK = [
  { key: 'a', name: 'Ring light', shelf: 'B2', state: 'In' },
  { key: 'b', name: 'Shotgun mic', shelf: 'A4', state: 'Out' },
  { key: 'c', name: 'Tripod', shelf: 'C1', state: 'In' },
  { key: 'd', name: 'Field recorder', shelf: 'A1', state: 'In' },
];

function Stock({ say }) {
  const [query, setQuery] = useState('');
  const [sorted, setSorted] = useState(false);
  const [dialog, setDialog] = useState(false);
  const [panel, setPanel] = useState(false);
  const [picked, setPicked] = useState(0);
  const [selection] = useState(() => new F.Selection({ onSelectionChanged: () => setPicked(selection.getSelectedCount()) }));
  const items = React.useMemo(() => {
    const found = STOCK.filter((i) => i.name.toLowerCase().includes(query));
    return sorted ? found.sort((a, b) => a.name.localeCompare(b.name)) : found;
  }, [query, sorted]);
  const columns = [
    { key: 'name', name: 'Item', fieldName: 'name', minWidth: 160, onColumnClick: () => setSorted(true) },
    { key: 'shelf', name: 'Shelf', fieldName: 'shelf', minWidth: 100 },
    { key: 'state', name: 'State', fieldName: 'state', minWidth: 100 },
  ];
  const commands = [
    { key: 'rules', name: 'Lending rules', onClick: () => setPanel(true) },
    { key: 'retire', name: 'Retire', onClick: () => setDialog(true) },
    { key: 'print', name: 'Print', subMenuProps: { items: [
      { key: 'list', name: 'Stock list', onClick: () => say('Stock list sent to the printer') },
      { key: 'labels', name: 'Shelf labels', onClick: () => say('Labels sent to the printer') },
      { key: 'plan', name: 'Shelf plan', onClick: () => say('Plan sent to the printer') },
    ] } },
  ];
  return h('div', null,
    h(F.CommandBar, { items: commands }),
    h(F.SearchBox, { placeholder: 'Find an item', onChange: (text) => setQuery(text || '') }),
    h(F.DetailsList, { items, columns, selection, onShouldVirtualize: () => false }),
    h('p', { 'data-testid': 'picked-count' }, `${picked} selected`),
    h(F.Dialog, { hidden: !dialog, onDismiss: () => setDialog(false), dialogContentProps: { title: 'Retire these items?', subText: 'They can no longer be borrowed.' } },
      h(F.DialogFooter, null,
        h(F.PrimaryButton, { text: 'Yes, retire', onClick: () => { setDialog(false); say('Items retired'); } }),
        h(F.DefaultButton, { text: 'Keep them', onClick: () => setDialog(false) }))),
    h(F.Panel, { isOpen: panel, headerText: 'Rules for borrowers', onDismiss: () => setPanel(false) }, h('p', null, 'Bring it back charged.')));
}

function Loan({ say }) {
  const [who, setWho] = useState('');
  const [tried, setTried] = useState(false);
  const send = () => { setTried(true); if (who) say('Loan recorded'); };
  return h('div', { style: { maxWidth: 360 } },
    h(F.TextField, { label: 'Borrower', onChanged: setWho, errorMessage: tried && !who ? 'Say who is borrowing' : '' }),
    h(F.Dropdown, { label: 'Department', placeHolder: 'Choose one', options: ['Drama', 'Music', 'Sport'].map((text) => ({ key: text, text })) }),
    h(F.SpinButton, { label: 'Days', defaultValue: '2', min: 1, max: 14 }),
    h(F.Toggle, { label: 'Send a reminder', onText: 'Will remind', offText: 'No reminder' }),
    h(F.Checkbox, { label: 'Carry case included' }),
    h(F.Checkbox, { label: 'Deposit taken' }),
    h(F.PrimaryButton, { text: 'Record loan', onClick: send }));
}

function Desk() {
  const [note, say] = useState('');
  return h(F.Fabric, null,
    h('h1', null, 'Equipment desk'),
    note && h(F.MessageBar, { isMultiline: false, onDismiss: () => say('') }, note),
    h(F.Pivot, null,
      h(F.PivotItem, { linkText: 'Stock' }, h(Stock, { say })),
      h(F.PivotItem, { linkText: 'New loan' }, h(Loan, { say })),
      h(F.PivotItem, { linkText: 'Overdue' }, h('p', null, '1 item is overdue: Shotgun mic'))));
}

ReactDOM.render(h(Desk), document.getElementById('root'));
