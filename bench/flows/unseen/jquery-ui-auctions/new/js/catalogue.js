const actions = {
  label(lot) {
    api('POST', `/lots/${lot}/labels`).done(() => {
      flash('The label for lot ' + lot + ' is in the print queue.');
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

$('.lot-menu').menu({
  select(event, ui) {
    $(this).hide();
    run(ui.item);
  },
});

$('.more')
  .button('option', { icon: 'ui-icon-triangle-1-s', showLabel: false })
  .on('click', function () {
    const menu = $(this).next('.lot-menu');
    $('.lot-menu').not(menu).hide();
    menu.toggle().position({ my: 'left top', at: 'left bottom', of: this });
    return false;
  });

$(document).on('click', () => $('.lot-menu').hide());
