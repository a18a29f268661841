// The page and the project that the performance benchmarks run on.
import fs from 'node:fs';
import path from 'node:path';
import { CHROMIUM_ARGS, ensureChromium } from '../../scripts/lib/chromium.mjs';
import { start } from '../../scripts/lib/process.mjs';
import { install, linkPackages, pack, userEnvironment } from '../../scripts/lib/product.mjs';

export const ELEMENTS_PER_SECTION = 40;

const SYLLABLES = ['ba', 'de', 'fi', 'go', 'ku', 'la', 'me', 'ni', 'po', 'ru'];

/** A word for each number, since a numbered id would count as generated. */
export function word(number) {
  return [...String(number).padStart(3, '0')].map((digit) => SYLLABLES[digit]).join('');
}

/** Sections of 40 elements each. The redesign renames every id and class, and adds a wrapper. */
export function pageHtml(sections, isRedesigned, title = 'Accounts') {
  const name = (key, part) => (isRedesigned ? `${key}_${part}_v` : `${part}-${key}`);
  const section = (index) => {
    const key = word(index);
    const rows = [0, 1, 2, 3, 4].map(
      (row) =>
        `<tr><td>${key} order ${row}</td><td>$${index + row}.00</td><td><a href="#${key}${row}">Open</a></td></tr>`,
    );
    return `<section class="${isRedesigned ? 'card' : 'panel'}">
      <h2 id="${name(key, 'title')}">Account ${key}</h2>
      <${isRedesigned ? 'div class="card-body"' : 'form'}>
        <p><label>Owner of ${key} <input id="${name(key, 'owner')}"></label></p>
        <p><label>Plan of ${key} <select id="${name(key, 'plan')}"><option>Free</option><option>Team</option></select></label></p>
        <p><label><input type="checkbox" id="${name(key, 'news')}"> Newsletter for ${key}</label></p>
        <button type="button" id="${name(key, 'save')}" onclick="this.nextElementSibling.textContent = 'Changes saved'">Save ${key}</button>
        <output id="${name(key, 'status')}"></output>
      </${isRedesigned ? 'div' : 'form'}>
      <table><tbody>${rows.join('')}</tbody></table>
    </section>`;
  };
  return `<!doctype html><title>${title}</title><main><h1>${title}</h1>${Array.from({ length: sections }, (_, index) => section(index)).join('')}</main>`;
}

const SERVER = `require('node:http').createServer((request, response) => {
  const file = require('node:path').join(process.argv[1], require('node:path').basename(request.url));
  require('node:fs').readFile(file, (error, body) => response.writeHead(error ? 404 : 200, { 'content-type': 'text/html' }).end(body));
}).listen(0, '127.0.0.1', function () { console.log(this.address().port); });`;

/** Installs the packed product, and serves `folder/site` from a process of its own: measuring blocks this one. */
export async function openBench(folder) {
  const nodeModules = await install(await pack(folder));
  const executablePath = await ensureChromium();
  const site = path.join(folder, 'site');
  fs.mkdirSync(site);
  const { child: server } = start(process.execPath, ['-e', SERVER, site]);
  const port = await new Promise((resolve) => server.stdout.once('data', (chunk) => resolve(Number(chunk))));

  const project = (name, files, { reporter = true } = {}) => {
    const cwd = path.join(folder, name);
    const config = {
      fullyParallel: true,
      workers: 2,
      reporter: [['dot'], ...(reporter ? [['pw-heal/reporter']] : [])],
      use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: { executablePath, args: CHROMIUM_ARGS } },
    };
    const write = () => {
      for (const [file, content] of Object.entries({
        ...files,
        'package.json': '{}',
        'playwright.config.ts': `export default ${JSON.stringify(config)};`,
      }))
        fs.writeFileSync(path.join(cwd, file), content);
    };
    linkPackages(nodeModules, cwd);
    write();
    const command = (script, args, status) => ({
      cwd,
      env: userEnvironment(),
      command: [process.execPath, path.join(nodeModules, script), ...args],
      verify(run) {
        if (run.status !== status)
          throw new Error(
            `${args.join(' ')} in ${name} exited ${run.status}:\n${run.stdout.slice(-2000)}${run.stderr.slice(-2000)}`,
          );
      },
    });
    return {
      cwd,
      write,
      playwright: (status = 0, ...args) => command('@playwright/test/cli.js', ['test', ...args], status),
      pwHeal: (status, ...args) => command('pw-heal/dist/cli.cjs', args, status),
    };
  };
  return { project, serve: (name, html) => fs.writeFileSync(path.join(site, name), html), close: () => server.kill() };
}
