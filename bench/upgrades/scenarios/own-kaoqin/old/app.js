const TABS = ['我的打卡', '考勤记录', '请假审批'];
const item = (id, label, control) => `<div class="form-item"><label for="${id}">${label}</label> ${control}</div>`;
const footer = (text) => `<div class="modal-footer"><button type="button" class="btn" data-act="close">取消</button> <button class="btn btn-primary">${text}</button></div>`;

const panels = [
  () => `<h2>今日考勤</h2><p>班次：09:00 - 18:00</p>
    <div class="toolbar"><button class="btn btn-primary" data-act="punch" ${state.clockIn && 'disabled'}>上班打卡</button>
      <button class="btn" data-act="field">外勤打卡</button><button class="btn" data-act="openLeave">申请请假</button></div>
    <p class="punch-result">${state.clockIn ? `打卡成功 ${state.clockIn}` : '尚未打卡'}</p>
    <div class="stats"><div class="stat" title="本月出勤">本月出勤 <b>18</b> 天</div><div class="stat" title="剩余年假">剩余年假 <b>${state.balance}</b> 天</div>
      <div class="stat" title="本月加班">本月加班 <b>12.5</b> 小时</div></div>`,
  () => `<h2>部门考勤明细</h2>
    <form class="search-bar" data-form="search"><input name="keyword" placeholder="请输入姓名或工号" value="${state.keyword}">
      <label for="dept">所属部门</label><select id="dept" name="dept"><option value="">全部</option>${options(DEPTS)}</select>
      <label><input type="checkbox" name="abnormal" ${state.abnormal ? 'checked' : ''}> 仅看异常</label>
      <button class="btn btn-primary">查询</button><button type="button" class="btn" data-act="reset">重置</button></form>
    <table class="record-table"><thead><tr><th>工号</th><th>姓名</th><th>部门</th><th>上班时间</th><th>下班时间</th><th>状态</th><th>操作</th></tr></thead>
      <tbody>${filtered().map((r) => `<tr><td>${r.no}</td><td>${r.name}</td><td>${r.dept}</td><td>${r.start}</td><td>${r.end}</td><td><span class="tag">${r.status}</span></td>
        <td>${r.status === '缺卡' ? `<button class="link" data-act="openFix" data-key="${r.no}">补卡</button>` : ''}</td></tr>`).join('')}</tbody></table>
    ${filtered().length ? `<p class="total">共 ${filtered().length} 条</p>` : '<p class="empty">暂无数据</p>'}`,
  () => `<h2>待我审批 <span class="badge">${pending()}</span></h2>
    <table class="approval-table"><thead><tr><th>申请人</th><th>类型</th><th>天数</th><th>事由</th><th>状态</th><th>操作</th></tr></thead>
      <tbody>${state.requests.map((r, i) => `<tr><td>${r.name}</td><td>${r.type}</td><td>${r.days}</td><td>${r.reason}</td><td><span class="tag">${r.status}</span></td>
        <td>${r.status === '审批中' ? `<button class="link" data-act="approve" data-key="${i}">同意</button> <button class="link" data-act="reject" data-key="${i}">拒绝</button>` : ''}</td></tr>`).join('')}</tbody></table>`,
];

function render() {
  $('#app').innerHTML = `<div class="tabs" role="tablist">${TABS.map((name, i) => `<button role="tab" aria-selected="${i === state.tab}" data-act="tab" data-key="${i}">${name}</button>`).join('')}</div>
    <div class="panel" role="tabpanel">${panels[state.tab]()}</div>`;
  if (state.tab === 1) $('#dept').value = state.dept;
}

start(render, {
  ...sharedActions,
  field: () => toast('外勤位置已记录'),
  openLeave: () => modal(`<form data-form="leave"><h3>请假申请</h3>
    ${item('type', '请假类型', `<select id="type" name="type">${options(LEAVE_TYPES)}</select>`)}
    ${item('days', '请假天数', '<input id="days" name="days" type="number" min="1" required>')}
    ${item('reason', '请假事由', '<textarea id="reason" name="reason" placeholder="请填写请假原因"></textarea>')}
    ${item('agent', '工作代理人', '<input id="agent" name="agent">')}${footer('提交')}</form>`),
  openFix: (no) => modal(`<form data-form="fix"><h3>补卡申请</h3><input type="hidden" name="no" value="${no}">
    ${item('time', '补卡时间', '<input id="time" name="time" type="time" required>')}${footer('确定')}</form>`),
  fix({ no, time }) {
    const record = state.records.find((r) => r.no === no);
    Object.assign(record, { [record.start === '--' ? 'start' : 'end']: time, status: '正常' });
    $('dialog').close();
    toast('补卡成功');
  },
});
