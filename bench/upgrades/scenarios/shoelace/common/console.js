// The settings of a hosted site. Each release supplies its markup and server calls.
const $ = (selector) => document.querySelector(selector);

export async function start(server) {
  const log = (text) => ($('#activity').textContent = text);
  const on = (selector, event, handle) => document.querySelectorAll(selector).forEach((el) => el.addEventListener(event, (e) => handle(el, e)));
  const toast = ([tone, text]) => {
    const alert = Object.assign(document.createElement('sl-alert'), { closable: true, open: true, textContent: text });
    alert.setAttribute(server.toneAttribute, tone);
    $('#notices').append(alert);
  };
  on('.save', 'click', () => toast(['success', `Saved ${$('[name=site]').value} in ${$('[name=region]').value}`]));
  on('.deploy', 'click', () => toast(server.deploy()));
  on('.delete', 'click', () => $('#confirm').show());
  on('.rotate', 'click', () => server.canRotate && $('#rotation').show());
  on('#confirm sl-button', 'click', (button) => ($('#confirm').hide(), log(button.matches(':last-of-type') ? 'Site deleted' : 'Site kept')));
  on('sl-switch, sl-checkbox', 'sl-change', (el) => log(`${el.textContent.trim()}: ${el.checked ? 'on' : 'off'}`));
  on('sl-menu.actions', 'sl-select', (_, event) => log(`${event.detail.item.textContent.trim()} requested`));
  on('sl-tag', server.removeEvent, (tag) => (tag.remove(), log(`Removed ${tag.textContent.trim()}`)));

  const parts = [...document.querySelectorAll('*')].filter((el) => el.localName.startsWith('sl-'));
  await Promise.all(parts.map((el) => customElements.whenDefined(el.localName).then(() => el.updateComplete)));
  document.body.dataset.ready = '';
}
