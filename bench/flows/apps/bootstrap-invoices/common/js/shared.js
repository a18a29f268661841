export function api(method, path, body) {
  return fetch(`/api${path}`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
}

export function notify(message) {
  const notice = document.querySelector('#notice');
  notice.className = 'alert alert-success';
  notice.textContent = message;
}
