const BOOKINGS = [
  { group: 'Chess club', room: 'Studio' },
  { group: 'Choir', room: 'Main hall' },
  { group: 'Bread makers', room: 'Kitchen' },
];

function notify(kind, text) {
  $('#notices').empty().append($('<p>').addClass(`ui-corner-all ui-state-${kind}`).text(text));
}

function startHall({ bookings, canCancel, accepted, datepicker }) {
  $.fx.off = true;
  $('#room').selectmenu();
  $('#group').autocomplete({ source: ['Chess club', 'Choir', 'Bread makers', 'Yoga circle'], delay: 0 });
  $('#day').datepicker({ showButtonPanel: true, ...datepicker });
  $('#guests').spinner({ min: 1 });
  $('#help').accordion({ heightStyle: 'content' });
  let chosen;
  const confirm = $('#confirm').dialog({
    autoOpen: false,
    modal: true,
    buttons: {
      'Keep it': () => confirm.dialog('close'),
      'Give it up': () => {
        chosen.remove();
        confirm.dialog('close');
      },
    },
  });
  for (const booking of bookings) {
    const row = $(`<tr><td>${booking.group}</td><td>${booking.room}</td><td><button>Move</button></td></tr>`).appendTo('#mine table');
    if (!canCancel(booking)) continue;
    $('<button>Cancel</button>').appendTo(row.children().last()).on('click', () => {
      chosen = row;
      confirm.dialog('open');
    });
  }
  $('#tabs').tabs().find('button').button();
  $('#book').on('submit', (event) => {
    event.preventDefault();
    if (accepted) notify('highlight', 'Your request was sent.');
    else notify('error', 'Your request was not sent.');
  });
}
