const actions = {
  label(lot) {
    api('POST', `/lots/${lot}/labels`).done(() => {
      flash('Label for lot ' + lot + ' queued for printing.');
    });
  },
  feature(lot) {
    api('PUT', '/sale/cover', { lot }).done(() => flash('Lot ' + lot + ' is on the cover.'));
  },
  withdraw(lot, row) {
    api('POST', `/lots/${lot}/withdrawal`).done(() => row.find('.state').text('Withdrawn'));
  },
};

function run(control) {
  const row = control.closest('tr');
  actions[control.data('action')](row.data('lot'), row);
}

$('#lots').on('click', 'button[data-action]', function () {
  run($(this));
});
