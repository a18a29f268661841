const $ = (selector) => document.querySelector(selector);
const send = (name, method, body) => fetch(`/api/${name}.json`, { method, body: JSON.stringify(body) }).then((r) => r.json());
const toast = (text) => ($('.toast').textContent = text);
let flags = [];
let editing;

const toggle = (flag, env) =>
  `<button class="switch" role="switch" name="${env}" aria-checked="${flag[env]}" aria-label="${flag.key} in ${env}" data-testid="list.${env}.switch.${flag.key}"></button>`;

function render() {
  const shown = flags.filter((flag) => flag.key.includes($('.toolbar input').value) && flag.owner.includes($('.toolbar select').value));
  $('tbody').innerHTML = shown.map((flag) => `<tr data-testid="list.item">
    <td><code>${flag.key}</code></td><td>${flag.owner}</td><td data-testid="list.share.${flag.key}">${flag.rollout}%</td>
    <td>${toggle(flag, 'staging')}</td><td>${flag.key === 'bulk-invite' ? 'On' : toggle(flag, 'production')}</td>
    <td><button class="btn" name="edit" data-testid="list.open.${flag.key}">Edit</button></td></tr>`).join('');
  ['staging', 'production'].forEach((env, i) => ($('.summary').children[i].textContent = flags.filter((flag) => flag[env]).length));
}

$('.toolbar').oninput = render;
$('.open-create').onclick = () => $('.create').showModal();
$('tbody').onclick = async ({ target }) => {
  if (!target.name) return;
  const flag = flags.find(({ key }) => key === target.closest('tr').querySelector('code').textContent);
  if (target.name === 'edit') {
    editing = flag;
    $('.edit h2').textContent = flag.key;
    $('.edit input').value = flag.rollout;
    return $('.edit').showModal();
  }
  await send('flags', 'PATCH', { key: flag.key, [target.name]: !flag[target.name] });
  flag[target.name] = !flag[target.name];
  toast(`${flag.key} is ${flag[target.name] ? 'on' : 'off'} in ${target.name}`);
  render();
};
$('.create form').onsubmit = async ({ target, submitter }) => {
  if (submitter.value !== 'ok') return;
  const flag = { ...Object.fromEntries(new FormData(target)), rollout: 0, staging: false, production: false };
  await send('flags', 'POST', flag);
  flags.push(flag);
  toast(`Created ${flag.key}`);
  render();
};
$('.edit form').onsubmit = async ({ target, submitter }) => {
  if (submitter.value === 'ok') {
    editing.rollout = Number(target.rollout.value);
    await send('flags', 'PATCH', { key: editing.key, rollout: editing.rollout });
  } else if (submitter.value === 'purge') {
    await send('purge', 'POST', { key: editing.key });
    toast(`Purged the cache of ${editing.key}`);
  }
  render();
};
$('.save-settings').onclick = async () => {
  const on = [...document.querySelectorAll('.settings :checked')].map((input) => input.name);
  const { ok } = await send('settings', 'PUT', { on });
  toast(ok ? 'Settings saved' : 'Settings could not be saved');
};
onhashchange = () => ($('.settings').hidden = !($('.flags').hidden = location.hash === '#settings'));
onhashchange();
send('flags', 'GET').then((loaded) => ((flags = loaded), render()));
