const $ = (selector) => document.querySelector(selector);
const pounds = (amount) => amount.toLocaleString('en-GB', { style: 'currency', currency: 'GBP' });
const notify = (text) => ($('.notice').textContent = text);

async function api(name, method = 'GET', body) {
  const response = await fetch(`/api/${name}.json`, { method, body: body && JSON.stringify(body) });
  return response.json();
}

function onSubmit(selector, handle) {
  $(selector).addEventListener('submit', (event) => {
    event.preventDefault();
    handle(Object.fromEntries(new FormData(event.target)));
  });
}
