const PRICES = { 席のみ: 0, 旬の会席: 6600, 特選会席: 11000 };
const byId = (id) => document.getElementById(id);
const yen = (n) => `${n.toLocaleString('ja-JP')}円`;
const post = (path, body) => fetch(`/api/${path}.json`, { method: 'POST', body: JSON.stringify(body) }).then((r) => r.json());

// Each version supplies draw(), notify() and the markup.
const daicho = {
  all: [],
  day: 14,
  async load() {
    this.all = await (await fetch('/api/reservations.json')).json();
  },
  find(no) {
    return this.all.find((r) => r.no === no);
  },
  list(word = '', seat = '') {
    return this.all.filter((r) => r.day === this.day && r.name.includes(word) && (!seat || r.seat === seat));
  },
  guests() {
    return this.list().filter((r) => r.state !== '取消').reduce((sum, r) => sum + r.size, 0);
  },
  async create(fields) {
    await post('reservations/create', fields);
    this.all.push({ no: `R${201 + this.all.length}`, day: this.day, seat: 'テーブル', state: '未着', ...fields, size: +fields.size });
    draw();
    notify(`${fields.name} 様の予約を登録しました`);
  },
  async arrive(no) {
    await post('reservations/arrive', { no });
    this.find(no).state = '来店済';
    draw();
  },
  async cancel(no, reason) {
    await post('reservations/cancel', { no, reason });
    this.find(no).state = '取消';
    draw();
  },
};
