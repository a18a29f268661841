// Renders every page of views/pages to dist/, with the messages of messages/fr.properties.
import fs from 'node:fs';
import path from 'node:path';
import Handlebars from 'handlebars';

const read = (file) => fs.readFileSync(file, 'utf8');
const templates = (dir) =>
  fs.readdirSync(dir).map((file) => [path.basename(file, '.hbs'), read(path.join(dir, file))]);

const messages = new Map(
  read('messages/fr.properties')
    .split('\n')
    .map((line) => line.match(/^([\w.]+)\s*=\s*(.*)$/))
    .filter(Boolean)
    .map(([, key, text]) => [key, text]),
);

Handlebars.registerHelper({
  t(key, ...args) {
    if (!messages.has(key)) throw new Error(`Missing message: ${key}`);
    return messages.get(key).replace(/\{(\d)\}/g, (_, index) => args[index]);
  },
  concat: (...args) => args.slice(0, -1).join(''),
  eq: (a, b) => a === b,
  euros: (amount) => `${amount.toFixed(2).replace('.', ',')} €`,
});
for (const [name, source] of templates('views/partials')) Handlebars.registerPartial(name, source);

const data = { ...JSON.parse(read('data/fonds.json')), ...JSON.parse(read('data/site.json')) };
const layout = Handlebars.compile(read('views/layout.hbs'));

fs.cpSync('public', 'dist', { recursive: true });
for (const [page, source] of templates('views/pages')) {
  const body = Handlebars.compile(source)(data);
  fs.writeFileSync(`dist/${page}.html`, layout({ ...data, page, body }));
}
