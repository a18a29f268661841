const TODAY = '2024-03-12';
const VISITS = [
  { title: 'Biscuit: vaccination', start: '2024-03-12T09:00', end: '2024-03-12T10:00' },
  { title: 'Mango: dental check', start: '2024-03-13T11:00', end: '2024-03-13T12:00' },
  { title: 'Pepper: stitches out', start: '2024-03-14T10:00', end: '2024-03-14T11:00' },
  { title: 'Pepper: check-up', start: '2024-03-21T10:00', end: '2024-03-21T11:00' },
  ...['Olive', 'Rufus', 'Sooty', 'Tilly'].map((pet, i) => ({ title: `${pet}: microchip`, start: `2024-03-27T1${i}:00` })),
];

function showVisit(title) {
  $('#visit').prop('hidden', false).find('h2').text(title);
}

function setUpBooking(answer) {
  $('#vet').select2({ width: '240px', placeholder: 'Any vet', allowClear: true });
  $('#species').select2({ width: '240px' });
  $('#treatments').select2({ width: '420px' });
  $('form').on('submit', (event) => {
    event.preventDefault();
    $('#outcome').html(answer());
  });
}
