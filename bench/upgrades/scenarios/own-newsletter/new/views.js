const notice = () => (store.notice ? (store.notice.error ? Bad : Good)(store.notice.text) : '');
const stat = (label, value) => Box(Figure(value) + Muted(label));
const field = (id, label, control = Input('', `id="${id}" name="${id}"`)) => Box(`<label for="${id}">${label}</label>` + Box(control));
const subscriberRows = () => each(visibleSubscribers().filter((s) => !s.email.startsWith('cleo')), (s) =>
  `<tr>${Cell(Row(Pill(s.email[0].toUpperCase(), 'aria-hidden="true"') + `<span>${s.email}</span>`))}${Cell(Pill(s.active ? 'Active' : 'Unsubscribed'))}${Cell(s.list)}${Cell(Button('Unsubscribe', `onclick="unsubscribe('${s.email}')"`))}</tr>`);
const campaign = (c) => Card(Row(
  Box(Subject(c.subject) + Muted(c.list)) + Pill(c.status) +
  Row((c.status === 'Scheduled' ? Button('Send now', `onclick="setStatus(${c.id}, 'Sent')"`) : '') + Button('Delete', `onclick="update({ doomed: ${c.id} })"`))));

const views = {
  campaigns: () =>
    Row(Box(Title('Campaigns')) + Box(Primary('Create campaign', `onclick="go('editor')"`))) +
    Row(stat('Open rate', '47%') + stat('Readers', '1,284') + stat('Click rate', '9%')) +
    Box(Row(each(['All', 'Draft', 'Scheduled', 'Sent'], (t) => (t === store.tab ? ActiveTab : Tab)(t, `onclick="update({ tab: '${t}' })"`)))) +
    Box(each(visibleCampaigns(), campaign)),
  editor: () =>
    Row(Box(Title('New campaign'))) +
    Form(
      field('list', 'Send to', Select('<option>Everyone</option><option>Members</option>', 'id="list" name="list"')) +
      field('subject', 'Subject') + field('preheader', 'Preview text') + field('senderName', 'Sender name') +
      Box(Textarea('', 'name="body" placeholder="Write something worth opening"')) +
      Row(Primary('Save draft') + Button('Send test', `type="button" onclick="sendTest('v2/test-mail')"`)),
      'onsubmit="saveDraft(this); return false"'),
  subscribers: () =>
    Row(Box(Title('Subscribers'))) +
    Row(Form(Row(Input('', 'type="email" placeholder="name@example.com"') + Button('Add')), 'onsubmit="addSubscriber(this); return false"') +
      Box(Input('', `placeholder="Search" value="${store.query}" oninput="search(this.value)"`))) +
    Box(Table(`<thead><tr><th>Email</th><th>State</th><th>List</th><th></th></tr></thead><tbody>${subscriberRows()}</tbody>`)),
};

const render = () =>
  Shell(
    Nav('<b>Postwren</b>' + Box(NavLink('Campaigns', `href="#campaigns" onclick="go('campaigns')"`) + NavLink('Subscribers', `href="#subscribers" onclick="go('subscribers')"`))) +
    `<main>${Box(views[store.view]())}${Box(notice(), 'aria-live="polite"')}</main>`) +
  (store.doomed ? Modal(Box('<h2>Delete this campaign?</h2>') + Row(Danger('Delete', 'onclick="deleteCampaign()"') + Button('Keep it', 'onclick="update({ doomed: null })"')), 'role="dialog"') : '');
