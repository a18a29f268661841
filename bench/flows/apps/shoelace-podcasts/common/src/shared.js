export const $ = (selector) => document.querySelector(selector);

export function api(method, path, body) {
  return fetch(`/api${path}`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
}

export function notify(message) {
  $('#notice').textContent = message;
  $('#notice').show();
}
