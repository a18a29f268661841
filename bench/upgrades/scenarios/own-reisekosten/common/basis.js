const $ = (selector) => document.querySelector(selector);
const euro = (betrag) => `${Number(betrag).toFixed(2).replace('.', ',')} €`;
const zahl = (text) => Number(text.replace(',', '.'));
const esc = (text) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
const api = (name, method = 'GET', daten) => fetch(`/api/${name}.json`, { method, body: daten && JSON.stringify(daten) }).then((antwort) => antwort.json());

function beimSenden(selector, aktion) {
  $(selector).onsubmit = (event) => {
    event.preventDefault();
    aktion(Object.fromEntries(new FormData(event.target)));
  };
}

function router(start) {
  onhashchange = () => {
    for (const ansicht of document.querySelectorAll('[data-route]')) ansicht.hidden = ansicht.dataset.route !== (location.hash || start);
  };
  onhashchange();
}
