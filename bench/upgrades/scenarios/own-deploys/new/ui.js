const drawer = (id, title, body) => `<aside class="drawer" aria-label="${title}" data-testid="${id}.drawer">
  <div class="drawer__bar"><button aria-label="Hide panel" data-dismiss data-testid="${id}.drawer.dismiss">→</button><h2 class="drawer__heading">${title}</h2></div>${body}</aside>`;
const form = (id, command, arg, fields, confirm) => `<form data-submit="${command}" data-arg="${arg}"><div class="drawer__content">${fields}</div>
  <div class="drawer__actions"><button class="primary" data-testid="${id}.drawer.submit">${confirm}</button> <button type="button" data-dismiss data-testid="${id}.drawer.discard">Discard</button></div></form>`;

commands.restart = async (name) => {
  await call('deployments/restart', 'POST', { name });
  return `Restarting ${name}`;
};
commands.lock = async (name) => {
  await call('deployments/lock', 'PUT', { name });
  return { error: `${name} could not be locked` };
};

const pages = {
  runs: () => `<h1>Pipelines</h1><div role="search">
    <select name="status" aria-label="Status" data-testid="pipelines.filters.state"><option value="">All</option><option>passed</option><option>failed</option><option>running</option></select>
    <input name="branch" placeholder="Filter by branch" data-testid="pipelines.filters.ref" value="${model.branch}"></div>
    <table data-testid="pipelines.list"><thead><tr><th>Status</th><th>Run</th><th>Commit</th><th>Branch</th><th>Duration</th><th></th></tr></thead><tbody></tbody></table>`,
  environments: () => `<h1>Environments</h1><div class="envs">${Object.entries(model.environments).map(([name, env]) => `
    <section class="env-card" data-testid="targets.card.${name}"><h2>${name}</h2>
      <p>Before: <code data-testid="targets.card.prior-release">${env.previous}</code></p><p>Live: <code data-testid="targets.card.release">${env.version}</code></p>
      <button data-testid="targets.card.ship" data-panel="deploy" data-arg="${name}">Deploy</button>
      ${name === 'production'
        ? `<button data-testid="targets.card.restart" data-cmd="restart" data-arg="${name}">Restart</button>`
        : `<button data-testid="targets.card.revert" data-panel="rollback" data-arg="${name}">Roll back</button>`}
      <button data-testid="targets.card.freeze" data-cmd="lock" data-arg="${name}">Lock</button></section>`).join('')}</div>`,
  variables: () => `<h1>Configuration</h1>
    <table><tbody>${model.variables.filter(({ key }) => key !== 'CACHE_TTL').map(({ key, value }) => `<tr data-testid="config.entry"><th scope="row">${key}</th><td>${value}</td>
      <td><button data-testid="config.entry.remove" data-cmd="deleteVariable" data-arg="${key}" aria-label="Delete ${key}">✕</button></td></tr>`).join('')}</tbody></table>
    <button data-testid="config.create" data-panel="variable">New entry</button>`,
};

function renderRuns() {
  $('tbody').innerHTML = visibleRuns().map((r) => `<tr class="pipeline" data-testid="pipelines.item.${r.id}"><td><span data-testid="pipelines.item.state">${r.status}</span></td>
    <td>#${r.id}</td><td>${r.message}</td><td>${r.branch}</td><td>${r.took}</td>
    <td>${r.status === 'failed' ? `<button data-testid="pipelines.item.rerun" data-cmd="retry" data-arg="${r.id}">Run again</button>` : ''}
      <button data-testid="pipelines.item.output" data-panel="logs" data-arg="${r.id}">Logs</button></td></tr>`).join('');
}

boot({
  renderRuns,
  render() {
    const page = location.hash.slice(1) || 'runs';
    $('main').innerHTML = pages[page]();
    if (page !== 'runs') return;
    $('[name=status]').value = model.status;
    renderRuns();
  },
  panels: {
    logs: async (id) => drawer('output', `Run #${id}`, `<div class="drawer__content" role="log">${(await call('runs/log')).lines.map((line) => `<pre data-testid="output.drawer.entry">${line}</pre>`).join('')}</div>`),
    deploy: (name) => drawer('ship', `Deploy to ${name}`, form('ship', 'deploy', name, `
      <label>Version <select name="version" data-testid="ship.drawer.release">${VERSIONS.map((version) => `<option>${version}</option>`).join('')}</select></label>
      <label>Release note <input name="note" data-testid="ship.drawer.comment"></label>
      <label><input type="checkbox" name="announce" data-testid="ship.drawer.announce"> Announce in team chat</label>`, 'Start deployment')),
    rollback: (name) => drawer('revert', `Roll back ${name}`, form('revert', 'rollback', name, `<p>This restores ${model.environments[name].previous}.</p>`, 'Roll back')),
    variable: () => drawer('config', 'New entry', form('config', 'saveVariable', '', `
      <label>Name <input name="key" data-testid="config.drawer.name" required></label><label>Value <input name="value" data-testid="config.drawer.content" required></label>`, 'Save')),
  },
  open: (html) => ($('#drawer-root').innerHTML = html),
  close: () => $('#drawer-root').replaceChildren(),
  notify: (result) => ($('#notice-root').innerHTML = `<div class="notice" data-testid="shell.notice.${result.error ? 'error' : 'ok'}">${result.error ?? result}</div>`),
});
