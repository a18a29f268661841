const modal = (id, title, body) => `<div class="modal-backdrop"><div class="modal" role="dialog" aria-modal="true" aria-label="${title}" data-testid="${id}-modal">
  <div class="modal-header"><h2 class="modal-title">${title}</h2><button class="modal-close" aria-label="Close dialog" data-dismiss>×</button></div>${body}</div></div>`;
const form = (command, arg, fields, confirm) => `<form data-submit="${command}" data-arg="${arg}"><div class="modal-body">${fields}</div>
  <div class="modal-footer"><button type="button" data-dismiss data-testid="modal-cancel">Cancel</button> <button class="primary" data-testid="modal-confirm">${confirm}</button></div></form>`;

const pages = {
  runs: () => `<h1>Runs</h1>
    <input name="branch" placeholder="Filter by branch" data-testid="branch-filter" value="${model.branch}">
    <select name="status" aria-label="Status" data-testid="status-filter"><option value="">All</option><option>passed</option><option>failed</option><option>running</option></select>
    <table data-testid="runs-table"><thead><tr><th>Run</th><th>Commit</th><th>Branch</th><th>Status</th><th>Duration</th><th></th></tr></thead><tbody></tbody></table>`,
  environments: () => `<h1>Environments</h1><div class="envs">${Object.entries(model.environments).map(([name, env]) => `
    <section class="env-card" data-testid="env-${name}"><h2>${name}</h2><p>Live: <code data-testid="current-version">${env.version}</code></p>
      <button data-testid="deploy-btn" data-panel="deploy" data-arg="${name}" ${env.locked ? 'disabled' : ''}>Deploy</button>
      <button data-testid="rollback-btn" data-panel="rollback" data-arg="${name}">Roll back</button>
      <button data-testid="lock-btn" data-cmd="lock" data-arg="${name}">${env.locked ? 'Unlock' : 'Lock'}</button></section>`).join('')}</div>`,
  variables: () => `<h1>Variables</h1><button data-testid="add-variable-btn" data-panel="variable">Add variable</button>
    <table><tbody>${model.variables.map(({ key, value }) => `<tr data-testid="variable-row"><th scope="row">${key}</th><td>${value}</td>
      <td><button data-testid="delete-variable-${key}" data-cmd="deleteVariable" data-arg="${key}" aria-label="Delete ${key}">✕</button></td></tr>`).join('')}</tbody></table>`,
};

function renderRuns() {
  $('tbody').innerHTML = visibleRuns().map((r) => `<tr class="run-row" data-testid="run-${r.id}"><td>#${r.id}</td><td>${r.message}</td><td>${r.branch}</td>
    <td><span data-testid="status-badge">${r.status}</span></td><td>${r.took}</td>
    <td><button data-testid="logs-btn" data-panel="logs" data-arg="${r.id}">Logs</button>
      ${r.status === 'failed' ? `<button data-testid="retry-btn" data-cmd="retry" data-arg="${r.id}">Retry</button>` : ''}
      ${r.status === 'running' ? `<button data-testid="cancel-btn" data-cmd="cancel" data-arg="${r.id}">Cancel</button>` : ''}</td></tr>`).join('');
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
    logs: async (id) => modal('logs', `Run #${id}`, `<ol class="modal-body">${(await call('runs/log')).lines.map((line) => `<li data-testid="log-line">${line}</li>`).join('')}</ol>`),
    deploy: (name) => modal('deploy', `Deploy to ${name}`, form('deploy', name, `
      <label>Version <select name="version" data-testid="version-select">${VERSIONS.map((version) => `<option>${version}</option>`).join('')}</select></label>
      <label>Release note <input name="note" data-testid="note-input"></label>
      <label><input type="checkbox" name="migrate" data-testid="migrations-checkbox"> Run database migrations</label>`, 'Deploy')),
    rollback: (name) => modal('rollback', `Roll back ${name}`, form('rollback', name, `<p>This restores ${model.environments[name].previous}.</p>`, 'Roll back')),
    variable: () => modal('variable', 'Add variable', form('saveVariable', '', `
      <label>Key <input name="key" data-testid="key-input" required></label><label>Value <input name="value" data-testid="value-input" required></label>`, 'Save')),
  },
  open: (html) => ($('#modal-root').innerHTML = html),
  close: () => $('#modal-root').replaceChildren(),
  notify: (text) => ($('#toast-root').innerHTML = `<div class="toast" data-testid="toast">${text}</div>`),
});
