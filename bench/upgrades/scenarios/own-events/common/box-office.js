const CITIES = ['Anywhere', 'Bristol', 'Leeds', 'York'];
const GENRES = ['Music', 'Comedy', 'Theatre'];
const EVENTS = [
  ['Lantern Street Quartet', 'Music', 'Leeds', 'Fri 7 May', 24, true],
  ['An Evening of Bad Advice', 'Comedy', 'Bristol', 'Sat 8 May', 16, true],
  ['The Salt Merchant', 'Theatre', 'York', 'Thu 13 May', 32, false],
  ['Night Ferry Orchestra', 'Music', 'Bristol', 'Sat 15 May', 38, true],
  ['Open Mic at the Granary', 'Comedy', 'Leeds', 'Tue 18 May', 6, false],
  ['Paper Kingdoms', 'Theatre', 'Leeds', 'Sun 23 May', 19, true],
].map(([title, genre, city, date, price, stepFree], index) => ({ id: index + 1, title, genre, city, date, price, stepFree }));
const blank = () => ({ query: '', city: 'Anywhere', max: '', order: 'Date', stepFree: false, weekend: false, Music: false, Comedy: false, Theatre: false });
const filters = blank();
const order = { adults: 1, concessions: 0, name: '', email: '', holder: '', delivery: 'email', terms: false };
const pounds = (amount) => `£${amount.toFixed(2)}`;
const chosenEvent = () => EVENTS.find((event) => event.id === Number(location.hash.match(/\d+/)?.[0]));
const total = (event, fee) => event.price * (Number(order.adults) + order.concessions / 2) + fee + (order.delivery === 'post' ? 3 : 0);
const matches = () =>
  EVENTS.filter(
    (event) =>
      event.title.toLowerCase().includes(filters.query.toLowerCase()) &&
      ['Anywhere', event.city].includes(filters.city) &&
      (!GENRES.some((genre) => filters[genre]) || filters[event.genre]) &&
      (!filters.max || event.price <= filters.max) &&
      (!filters.stepFree || event.stepFree) &&
      (!filters.weekend || /^S/.test(event.date)),
  ).sort((a, b) => (filters.order === 'Price' ? a.price - b.price : 0));
