const $ = (selector) => document.querySelector(selector);
const options = (values) => values.map((value) => `<option>${value}</option>`).join('');
const DEPTS = ['研发部', '市场部', '仓储部'];
const LEAVE_TYPES = ['年假', '事假', '病假', '调休'];
const state = {
  tab: 0, keyword: '', dept: '', abnormal: false, clockIn: '', balance: 7,
  records: [
    { no: 'E1021', name: '林若溪', dept: '研发部', start: '08:52', end: '18:10', status: '正常' },
    { no: 'E1034', name: '赵启帆', dept: '研发部', start: '09:26', end: '18:45', status: '迟到' },
    { no: 'E1047', name: '孙晓棠', dept: '市场部', start: '08:47', end: '--', status: '缺卡' },
    { no: 'E1052', name: '周牧野', dept: '仓储部', start: '08:30', end: '17:05', status: '早退' },
    { no: 'E1068', name: '何清妍', dept: '市场部', start: '08:58', end: '18:02', status: '正常' },
    { no: 'E1073', name: '郑远桥', dept: '仓储部', start: '--', end: '18:20', status: '缺卡' },
  ],
  requests: [
    { name: '赵启帆', type: '年假', days: 3, reason: '回乡探亲', status: '审批中' },
    { name: '何清妍', type: '病假', days: 1, reason: '复诊', status: '审批中' },
    { name: '周牧野', type: '调休', days: 2, reason: '盘点加班', status: '审批中' },
  ],
};

const filtered = () =>
  state.records.filter(
    (r) => (r.name + r.no).includes(state.keyword) && (!state.dept || r.dept === state.dept) && (!state.abnormal || r.status !== '正常'),
  );
const pending = () => state.requests.filter((request) => request.status === '审批中').length;

function toast(text, type = 'success') {
  $('.message-box').innerHTML = `<div class="message message-${type}">${text}</div>`;
}

function modal(html) {
  $('dialog').innerHTML = html;
  $('dialog').showModal();
}

function start(render, actions) {
  const run = (name, ...rest) => {
    actions[name](...rest);
    render();
  };
  addEventListener('click', (event) => {
    const control = event.target.closest('[data-act]');
    if (control) run(control.dataset.act, control.dataset.key);
  });
  addEventListener('submit', (event) => {
    event.preventDefault();
    run(event.target.dataset.form, Object.fromEntries(new FormData(event.target)));
  });
  render();
}

const sharedActions = {
  tab: (index) => (state.tab = Number(index)),
  close: () => $('dialog').close(),
  punch: () => (state.clockIn = '08:55'),
  search: (form) => Object.assign(state, { keyword: form.keyword, dept: form.dept, abnormal: 'abnormal' in form }),
  reset: () => Object.assign(state, { keyword: '', dept: '', abnormal: false }),
  approve: (index) => (state.requests[index].status = '已通过'),
  reject: (index) => (state.requests[index].status = '已驳回'),
  leave(form) {
    state.requests.push({ name: '林若溪', ...form, status: '审批中' });
    if (form.type === '年假') state.balance -= form.days;
    $('dialog').close();
  },
};
