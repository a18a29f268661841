import fs from 'node:fs';
import { po } from 'gettext-parser';
import nunjucks from 'nunjucks';

const messages = po.parse(fs.readFileSync('locales/en_GB.po')).translations[''];
const data = JSON.parse(fs.readFileSync('data/site.json', 'utf8'));
const env = nunjucks.configure('templates', {
  autoescape: true,
  trimBlocks: true,
  lstripBlocks: true,
});

env.addGlobal('_', (id, values = {}) => {
  if (!messages[id]) throw new Error(`No message for ${id}`);
  return messages[id].msgstr[0].replace(/%\((\w+)\)s/g, (whole, name) => values[name] ?? whole);
});
env.addFilter('pounds', (amount) => `£${amount.toFixed(2)}`);

fs.rmSync('dist', { recursive: true, force: true });
fs.cpSync('static', 'dist', { recursive: true });
for (const file of fs.readdirSync('templates/pages')) {
  fs.writeFileSync(`dist/${file.replace('.njk', '.html')}`, env.render(`pages/${file}`, data));
}
