const app = new Framework7({ modalTitle: 'Pantry' });
app.addView('.view-main', { dynamicNavbar: true });
const $ = Dom7;

function add(name, amount) {
  $('#to-buy ul').append(`<li><label class="label-checkbox item-content"><input type="checkbox" value="${name}">
    <div class="item-media"><i class="icon icon-form-checkbox"></i></div>
    <div class="item-inner"><div class="item-title">${name}</div><div class="item-after">${amount}</div></div></label></li>`);
}
add('Lentils', '500 g');
add('Oat milk', '2 l');
add('Rolled oats', '1 kg');

const notify = (text) => app.addNotification({ title: 'Pantry', message: text });
const empty = () => app.confirm('Everything on it will go.', 'Empty the list?', () => $('#to-buy li').remove());

$('#add').on('click', () => app.prompt('What do you need?', (name) => add(name, '1')));
$('#sync').on('click', () => notify('List is up to date'));
$('#more').on('click', () => app.actions([
  [
    { text: 'This list', label: true },
    { text: 'Share by link', onClick: () => notify('Link copied') },
    { text: 'Share by text message' },
    { text: 'Empty it', color: 'red', onClick: empty },
  ],
  [{ text: 'Cancel' }],
]));
app.calendar({ input: '#when', value: [new Date(2024, 8, 10)], dateFormat: 'yyyy-mm-dd', closeOnSelect: true });
