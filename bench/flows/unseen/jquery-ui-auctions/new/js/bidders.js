function approve(row) {
  api('POST', `/bidders/${row.data('paddle')}/approval`).done(() => row.find('.state').text('Approved'));
}

function revoke(row) {
  api('DELETE', `/bidders/${row.data('paddle')}`).done(() => row.remove());
}

function ask(title, text, accept, action) {
  const dialog = $('<p>')
    .text(text)
    .dialog({
      title,
      modal: true,
      close: () => dialog.remove(),
      buttons: {
        [accept]() {
          dialog.dialog('close');
          action();
        },
        Cancel: () => dialog.dialog('close'),
      },
    });
}

$('#mailings').accordion({ collapsible: true, active: false, heightStyle: 'content' });

$('#bidders').on('click', '.approve', function () {
  const row = $(this).closest('tr');
  api('POST', '/fail/identity-checks', { paddle: row.data('paddle') })
    .done(() => approve(row))
    .fail(() =>
      ask('Approve bidder', 'The identity check could not be completed.', 'Approve anyway', () => approve(row)),
    );
});

$('#bidders').on('click', '.revoke', function (event) {
  event.preventDefault();
  const row = $(this).closest('tr');
  ask('Revoke paddle?', `Paddle ${row.data('paddle')} will be revoked. This cannot be undone.`, 'Revoke', () =>
    revoke(row),
  );
});

$('[data-mailing]').on('click', function () {
  api('POST', '/mailings', { mailing: $(this).data('mailing') }).done(() => flash('Mailing sent.'));
});
