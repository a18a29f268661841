const el = (selector) => document.querySelector(selector);
const api = (name, body) => fetch(`/api/${name}.json`, body && { method: 'POST', body: JSON.stringify(body) }).then((response) => response.json());
const option = (label) => ({ value: label.toLowerCase().replaceAll(' ', '-'), label });
const LANGUAGES = ['Arabic', 'Bengali', 'Polish', 'Portuguese', 'Somali', 'Tamil'].map(option);
const SKILLS = ['Legal', 'Medical', 'Safeguarding', 'Sight translation'].map(option);
const VENUES = ['Alder Road School', 'County Court', 'Eastfield Clinic', 'Housing Office'].map(option);
const labelOf = (list, value) => list.find((item) => item.value === value)?.label;
const fill = (select, list, chosen = []) => select.append(...list.map(({ label, value }) => new Option(label, value, chosen.includes(value), chosen.includes(value))));
