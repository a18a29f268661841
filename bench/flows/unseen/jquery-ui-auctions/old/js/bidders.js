function approve(row) {
  api('POST', `/bidders/${row.data('paddle')}/approval`).done(() => row.find('.state').text('Approved'));
}

function revoke(row) {
  api('DELETE', `/bidders/${row.data('paddle')}`).done(() => row.remove());
}

$('#bidders').on('click', '.approve', function () {
  const row = $(this).closest('tr');
  approve(row);
});

$('#bidders').on('click', '.revoke', function (event) {
  event.preventDefault();
  const row = $(this).closest('tr');
  revoke(row);
});

$('[data-mailing]').on('click', function () {
  api('POST', '/mailings', { mailing: $(this).data('mailing') }).done(() => flash('Mailing sent.'));
});
