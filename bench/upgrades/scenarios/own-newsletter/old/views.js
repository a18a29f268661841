const notice = () => (store.notice ? `<div class="alert alert--${store.notice.error ? 'error' : 'success'}">${store.notice.text}</div>` : '');
const stat = (kind, label, value) => `<div class="stat stat--${kind}"><span class="stat__label">${label}</span> <span class="stat__value">${value}</span></div>`;
const subscriberRows = () => each(visibleSubscribers(), (s) => `<tr class="subscriber"><td class="subscriber__email">${s.email}</td><td>${s.list}</td><td class="subscriber__state">${s.active ? 'Active' : 'Unsubscribed'}</td>
  <td><button class="btn btn--link" onclick="unsubscribe('${s.email}')">Unsubscribe</button></td></tr>`);

const views = {
  campaigns: () => `
    <div class="page-header"><h1 class="page-header__title">Campaigns</h1><button class="btn btn--primary" onclick="go('editor')">New campaign</button></div>
    <div class="stats">${stat('readers', 'Readers', '1,284')}${stat('opens', 'Open rate', '47%')}${stat('bounces', 'Bounce rate', '2%')}</div>
    <div class="tabs">${each(['All', 'Draft', 'Scheduled', 'Sent'], (t) => `<button class="tabs__tab${t === store.tab ? ' tabs__tab--active' : ''}" onclick="update({ tab: '${t}' })">${t}</button>`)}</div>
    <ul class="campaigns">${each(visibleCampaigns(), (c) => `<li class="campaign"><h3 class="campaign__subject">${c.subject}</h3><span class="campaign__list">${c.list}</span><span class="pill pill--${c.status.toLowerCase()}">${c.status}</span>
      ${c.status === 'Scheduled' ? `<button class="btn campaign__unschedule" onclick="setStatus(${c.id}, 'Draft')">Unschedule</button>` : ''}
      <button class="btn campaign__delete" onclick="update({ doomed: ${c.id} })">Delete</button></li>`)}</ul>`,
  editor: () => `
    <div class="page-header"><h1 class="page-header__title">New campaign</h1></div>
    <form class="editor" onsubmit="saveDraft(this); return false">
      <div class="form-row"><label for="subject">Subject</label><input id="subject" name="subject" class="input editor__subject"></div>
      <div class="form-row"><label for="preheader">Preview text</label><input id="preheader" name="preheader" class="input editor__preheader"></div>
      <div class="form-row"><label for="replyTo">Reply-to address</label><input id="replyTo" name="replyTo" class="input editor__reply-to"></div>
      <div class="form-row"><label for="list">Send to</label><select id="list" name="list" class="select"><option>Everyone</option><option>Members</option></select></div>
      <div class="form-row"><textarea name="body" class="editor__body" placeholder="Write something worth opening"></textarea></div>
      <div class="editor__actions"><button type="button" class="btn btn--secondary" onclick="sendTest('test-mail')">Send a test</button><button class="btn btn--primary">Save draft</button></div>
    </form>`,
  subscribers: () => `
    <div class="page-header"><h1 class="page-header__title">Subscribers</h1><input class="input search-box" placeholder="Search" value="${store.query}" oninput="search(this.value)"></div>
    <form class="quick-add" onsubmit="addSubscriber(this); return false"><input class="input" type="email" placeholder="name@example.com"><button class="btn">Add</button></form>
    <table class="table"><thead><tr><th>Email</th><th>List</th><th>State</th><th></th></tr></thead><tbody>${subscriberRows()}</tbody></table>`,
};

const render = () => `<div class="layout">
  <nav class="sidebar"><b>Postwren</b><a class="sidebar__link" href="#campaigns" onclick="go('campaigns')">Campaigns</a><a class="sidebar__link" href="#subscribers" onclick="go('subscribers')">Subscribers</a></nav>
  <main class="content"><div aria-live="polite">${notice()}</div>${views[store.view]()}</main></div>
  ${store.doomed ? `<div class="modal" role="dialog"><h2>Delete this campaign?</h2><div class="modal__footer"><button class="btn" onclick="update({ doomed: null })">Cancel</button><button class="btn btn--danger" onclick="deleteCampaign()">Delete</button></div></div>` : ''}`;
