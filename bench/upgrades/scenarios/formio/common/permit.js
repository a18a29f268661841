const choices = (...labels) => labels.map((label) => ({ label, value: label.toLowerCase().replace(/\W/g, '') }));
const text = (key, label, more) => ({ type: 'textfield', input: true, key, label, ...more });

function permitForm(release) {
  const stall = [
    text('stallName', release.nameLabel, { validate: { required: true } }),
    { type: 'email', input: true, key: 'email', label: 'Email', description: 'The permit is sent here' },
    ...release.phones.map(([key, label]) => text(key, label)),
    { type: 'select', input: true, key: 'market', label: 'Market', placeholder: 'Choose a market', dataSrc: 'values', data: { values: choices('Quayside', 'Old town', 'Station square') } },
    { type: 'radio', input: true, key: 'pitch', label: 'Pitch', values: choices(...release.pitches) },
  ];
  const goods = [
    { type: 'datagrid', input: true, key: 'goods', label: 'Goods', components: [text('item', 'Item'), text('origin', 'Origin')] },
    { type: 'selectboxes', input: true, key: 'needs', label: 'Needs', values: choices('Power', 'Water', 'Waste bin') },
    { type: 'editgrid', input: true, key: 'vehicles', label: 'Vehicles', addAnother: 'Add vehicle', saveRow: 'Keep vehicle', removeRow: 'Discard', components: [text('plate', 'Number plate', { tableView: true })] },
  ];
  const terms = [
    { type: 'textarea', input: true, key: 'remarks', label: 'Remarks', showCharCount: true, validate: { maxLength: 80 } },
    ...release.consents.map(([key, label]) => ({ type: 'checkbox', input: true, key, label })),
  ];
  const pages = Object.entries({ Stall: stall, Goods: goods, Terms: terms });
  return { display: 'wizard', components: pages.map(([title, components]) => ({ type: 'panel', key: `page${title}`, title, components })) };
}

async function startPermit(release) {
  const form = await Formio.createForm(document.querySelector('#permit'), permitForm(release), release.options);
  if (location.search === '?renew') await form.setSubmission({ data: { stallName: 'Honey pot', goods: release.lastGoods } });
  form.on('submit', () => {
    const outcome = document.querySelector('#outcome');
    outcome.className = release.outcome.className;
    outcome.textContent = release.outcome.text;
  });
  document.body.dataset.ready = 'true';
}
