const PARCELS = [
  ['PX-101', 'Northwind', 'Harbour'], ['PX-102', 'Contoso', 'Hillside'], ['PX-103', 'Fabrikam', 'Harbour'], ['PX-104', 'Litware', 'Old town'], ['PX-105', 'Adatum', 'Hillside'],
].map(([code, sender, route], i) => ({ recid: i + 1, code, sender, route, weight: 2 + i }));

// w2ui 1 calls a label `caption`; w2ui 2 calls it `text`.
function startDepot(release) {
  const labelled = (id, label, more) => ({ id, [release.labelKey]: label, ...more });
  const column = (field, label) => ({ field, [release.labelKey]: label, size: '25%', sortable: true });
  const say = (text) => $('#status').text(text);
  $('#folders').w2sidebar({
    name: 'folders',
    nodes: [{ id: 'parcels', text: 'Parcels', group: true, expanded: true, nodes: release.folders.map(([id, text, count]) => ({ id, text, count })) }],
    onClick: (event) => say(`Folder: ${event.target}`),
  });
  $('#shifts').w2tabs({
    name: 'shifts',
    active: 'early',
    tabs: [labelled('early', 'Early shift'), labelled('late', 'Late shift'), labelled('night', 'Night shift', { closable: true })],
    onClick: (event) => say(`Shift: ${event.target}`),
  });
  $('#actions').w2toolbar({
    name: 'actions',
    items: [
      labelled('dispatch', 'Dispatch van', { type: 'button' }),
      labelled('urgent', 'Urgent only', { type: 'check' }),
      labelled('export', 'Export', { type: 'menu', items: release.exports.map((text) => ({ id: text, text })) }),
    ],
    onClick(event) {
      if (event.target === 'dispatch') say(release.dispatch());
      if (event.target.startsWith('export:')) say(`Exported as ${event.target.slice(7)}`);
    },
  });
  $('#parcels').w2grid({
    name: 'parcels',
    show: { toolbar: true, footer: true, toolbarAdd: true, toolbarEdit: release.editable, toolbarDelete: true, selectColumn: true },
    columns: release.columns.map(([field, label]) => column(field, label)),
    records: release.parcels,
    onAdd: () =>
      w2popup.open({
        title: 'New parcel',
        speed: 0,
        body: '<p><label>Sender <input name="sender"></label></p>',
        buttons: `<button class="${release.buttonClass}" onclick="w2popup.close()">Book in</button>`,
      }),
  });
}
