const byId = (id) => document.getElementById(id);

async function api(name, method = 'GET', body) {
  const response = await fetch(`/api/${name}.json`, { method, body: body && JSON.stringify(body) });
  return response.json();
}
