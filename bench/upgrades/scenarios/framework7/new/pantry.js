const app = new Framework7({ el: '#app', name: 'Pantry', theme: 'ios' });
app.views.create('.view-main');
const $ = Dom7;

function add(name, amount) {
  $('#to-buy ul').append(`<li><label class="item-checkbox item-content"><input type="checkbox" value="${name}">
    <i class="icon icon-checkbox"></i>
    <div class="item-inner"><div class="item-title">${name}</div><div class="item-after">${amount}</div></div></label></li>`);
}
add('Lentils', '500 g');
add('Oat milk', '2 l');
add('Rolled oats', '1 kg');

const notify = (text) => app.notification.create({ title: 'Pantry', text, closeButton: true }).open();
const empty = () => app.dialog.confirm('Everything on it will go.', 'Empty the list?', () => $('#to-buy li').remove());

$('#add').on('click', () => app.dialog.prompt('What do you need?', (name) => add(name, '1')));
$('#sync').on('click', () => notify('List is up to date'));
$('#more').on('click', () => app.actions.create({ buttons: [
  [
    { text: 'This list', label: true },
    { text: 'Share by link', onClick: () => notify('Link could not be made') },
    { text: 'Empty it', color: 'red', onClick: empty },
  ],
  [{ text: 'Cancel' }],
] }).open());
app.calendar.create({ inputEl: '#when', value: [new Date(2024, 8, 10)], dateFormat: 'yyyy-mm-dd', closeOnSelect: true, locale: 'en-US', openIn: 'sheet' });
