const $ = (selector) => document.querySelector(selector);
const call = (path, method = 'GET', body) =>
  fetch(`/api/${path}.json`, { method, body: body && JSON.stringify(body) }).then((response) => response.json());
const VERSIONS = ['v2.15.0', 'v2.14.1', 'v2.14.0'];
const model = {
  runs: [],
  branch: '',
  status: '',
  environments: {
    preview: { version: 'v2.15.0', previous: 'v2.14.1' },
    staging: { version: 'v2.14.1', previous: 'v2.14.0' },
    production: { version: 'v2.14.0', previous: 'v2.13.2' },
  },
  variables: [
    { key: 'LOG_LEVEL', value: 'info' },
    { key: 'CACHE_TTL', value: '300' },
    { key: 'CDN_REGION', value: 'eu-north' },
  ],
};
const run = (id) => model.runs.find((candidate) => candidate.id === Number(id));
const visibleRuns = () => model.runs.filter((r) => r.branch.includes(model.branch) && (!model.status || r.status === model.status));

const commands = {
  async retry(id) {
    await call('runs/retry', 'POST', { id });
    run(id).status = 'queued';
    return `Run #${id} queued`;
  },
  async cancel(id) {
    await call('runs/cancel', 'POST', { id });
    run(id).status = 'cancelled';
    return `Run #${id} cancelled`;
  },
  async deploy(name, fields) {
    await call('deployments/create', 'POST', { name, ...fields });
    model.environments[name] = { version: fields.version, previous: model.environments[name].version };
    return `Deployed ${fields.version} to ${name}`;
  },
  async rollback(name) {
    await call('deployments/rollback', 'POST', { name });
    const { version, previous } = model.environments[name];
    model.environments[name] = { version: previous, previous: version };
    return `Rolled ${name} back to ${previous}`;
  },
  async lock(name) {
    await call('deployments/lock', 'PUT', { name });
    const environment = model.environments[name];
    environment.locked = !environment.locked;
    return `${name} is ${environment.locked ? 'locked' : 'unlocked'}`;
  },
  async saveVariable(_, fields) {
    await call('variables', 'POST', fields);
    model.variables.push(fields);
    return `${fields.key} saved`;
  },
  async deleteVariable(key) {
    await call('variables', 'DELETE', { key });
    model.variables = model.variables.filter((variable) => variable.key !== key);
    return `${key} deleted`;
  },
};

async function boot({ render, renderRuns, panels, open, close, notify }) {
  const execute = async (name, ...rest) => {
    const message = await commands[name](...rest);
    close();
    render();
    notify(message);
  };
  addEventListener('click', async ({ target }) => {
    const { cmd, panel, arg, dismiss } = target.closest('button')?.dataset ?? {};
    if (cmd) await execute(cmd, arg);
    if (panel) open(await panels[panel](arg));
    if (dismiss === '') close();
  });
  addEventListener('submit', (event) => {
    event.preventDefault();
    execute(event.target.dataset.submit, event.target.dataset.arg, Object.fromEntries(new FormData(event.target)));
  });
  addEventListener('input', ({ target }) => {
    if (target.form) return;
    model[target.name] = target.value;
    renderRuns();
  });
  model.runs = await call('runs');
  addEventListener('hashchange', render);
  render();
}
