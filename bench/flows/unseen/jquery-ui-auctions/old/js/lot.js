$('#sections').accordion({ collapsible: true, active: false, heightStyle: 'content' });
$('#note-form').dialog({ autoOpen: false, modal: true });
$('#new-note').on('click', () => $('#note-form').dialog('open'));

$('#lot-form').on('submit', function (event) {
  event.preventDefault();
  const { department, commission, insured, crate } = Object.fromEntries(new FormData(this));
  const lot = { department, commission, insured, crate };
  api('PUT', '/lots/114', lot).done(() => {
    flash(`Saved in ${lot.department}, insured for £${lot.insured}${lot.crate ? ', crated' : ''}.`);
  });
});

$('#note-form').on('submit', (event) => {
  event.preventDefault();
  const text = $('#note').val();
  api('POST', '/lots/114/notes', { text }).done(() => {
    $('<li>').text(text).appendTo('#notes');
    $('#note').val('');
    $('#note-form').dialog('close');
  });
});
