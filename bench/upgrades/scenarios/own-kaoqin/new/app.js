const TABS = [[0, '工作台'], [2, '待办中心'], [1, '团队出勤'], [3, '排班表']];
const item = (id, label, control) => `<div class="form-item"><div class="form-label"><label for="${id}">${label}</label></div><div class="form-control">${control}</div></div>`;
const footer = (text) => `<div class="modal-footer"><button class="btn btn-primary">${text}</button> <button type="button" class="btn" data-act="close">再想想</button></div>`;

const panels = [
  () => `<h2>早上好，新的一天开始了</h2>
    <div class="stats"><div class="stat" title="可休额度">可休额度 <b>${state.balance}</b> 天</div><div class="stat" title="本月出勤">本月出勤 <b>18</b> 天</div>
      <div class="stat" title="本月加班">本月加班 <b>2.5</b> 小时</div></div><p>班次：09:00 - 18:00</p>
    <div class="toolbar"><button class="btn btn-primary" data-act="punch" ${state.clockIn && 'disabled'}>立即签到</button>
      <button class="btn" data-act="overtime">加班登记</button><button class="btn" data-act="openLeave">我要休假</button></div>
    <p class="punch-result">${state.clockIn ? `已于 ${state.clockIn} 签到` : '今天还没签到'}</p>`,
  () => `<h2>团队出勤一览</h2>
    <form class="search-bar" data-form="search">
      <label for="dept">组织</label><select id="dept" name="dept"><option value="">不限</option>${options(DEPTS)}</select>
      <input name="keyword" placeholder="搜索同事" value="${state.keyword}">
      <label><input type="checkbox" name="abnormal" ${state.abnormal ? 'checked' : ''}> 隐藏全勤人员</label>
      <button type="button" class="btn" data-act="reset">清空条件</button><button class="btn btn-primary">筛选</button></form>
    <table class="record-table"><thead><tr><th>同事</th><th>编号</th><th>组织</th><th>结果</th><th>签到</th><th>签退</th><th>操作</th></tr></thead>
      <tbody>${filtered().map((r) => `<tr><td>${r.name}</td><td>${r.no}</td><td>${r.dept}</td><td><span class="tag">${r.status}</span></td><td>${r.start}</td><td>${r.end}</td>
        <td>${r.status === '正常' ? '' : `<button class="link" data-act="nudge" data-key="${r.name}">提醒本人</button>`}
        ${r.status === '缺卡' ? `<button class="link" data-act="openFix" data-key="${r.no}">更正记录</button>` : ''}</td></tr>`).join('')}</tbody></table>
    ${filtered().length ? `<p class="total">共 ${filtered().length} 条</p>` : '<div class="empty"><p>没有找到符合条件的同事</p><small>换个关键词试试</small></div>'}`,
  () => `<h2>等你处理 <span class="badge">${pending()}</span></h2>
    <table class="approval-table"><thead><tr><th>发起人</th><th>假别</th><th>时长</th><th>说明</th><th>进度</th><th>操作</th></tr></thead>
      <tbody>${state.requests.map((r, i) => `<tr><td>${r.name}</td><td>${r.type}</td><td>${r.days}</td><td>${r.reason}</td><td><span class="tag">${r.status}</span></td>
        <td>${r.status === '审批中' ? `${r.type === '调休' ? '' : `<button class="link" data-act="reject" data-key="${i}">退回</button>`}
          <button class="link" data-act="forward" data-key="${i}">转交</button> <button class="link" data-act="approve" data-key="${i}">批准</button>` : ''}</td></tr>`).join('')}</tbody></table>`,
  () => `<h2>本周排班</h2><ul>${DEPTS.map((dept) => `<li>${dept}：周一至周五 09:00 - 18:00</li>`).join('')}</ul>`,
];

function render() {
  $('#app').innerHTML = `<div class="tabs" role="tablist">${TABS.map(([i, name]) => `<button role="tab" aria-selected="${i === state.tab}" data-act="tab" data-key="${i}">${name}</button>`).join('')}</div>
    <div class="panel" role="tabpanel">${panels[state.tab]()}</div>`;
  if (state.tab === 1) $('#dept').value = state.dept;
}

start(render, {
  ...sharedActions,
  overtime: () => toast('今晚的加班已登记'),
  nudge: (name) => toast(`已提醒${name}`),
  forward: (index) => (state.requests[index].status = '已转交'),
  openLeave: () => modal(`<form data-form="leave"><h3>发起休假</h3>
    ${item('type', '假别', `<select id="type" name="type">${options(LEAVE_TYPES)}</select>`)}
    ${item('days', '时长（天）', '<input id="days" name="days" type="number" min="1" required>')}
    ${item('reason', '说明', '<textarea id="reason" name="reason" placeholder="简单写两句，方便主管了解"></textarea>')}
    ${item('phone', '紧急联系电话', '<input id="phone" name="phone">')}${footer('发送给主管')}</form>`),
  openFix: (no) => modal(`<form data-form="fix"><h3>更正记录</h3><input type="hidden" name="no" value="${no}">
    ${item('time', '实际时刻', '<input id="time" name="time" type="time" required>')}${footer('保存')}</form>`),
  fix() {
    $('dialog').close();
    toast('补卡失败，请稍后再试', 'error');
  },
});
