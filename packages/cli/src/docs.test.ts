import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked, type Token } from 'marked';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const filesLike = (...patterns: string[]) => globSync(patterns, { cwd: root, absolute: true });

function tokensOf(file: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(fs.readFileSync(file, 'utf8')), (token) => void tokens.push(token));
  return tokens;
}

/** As GitHub makes them. */
function anchorsOf(file: string): string[] {
  return tokensOf(file).flatMap((token) =>
    token.type === 'heading'
      ? token.text
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-')
      : [],
  );
}

test('every link in the manual leads to a file, and to one heading in it', () => {
  const links = filesLike('*.md', 'docs/*.md', 'bench/*/README.md').flatMap((file) =>
    tokensOf(file).flatMap((token) => ('href' in token && !/^\w+:/.test(token.href) ? { file, href: token.href } : [])),
  );
  const broken = links.filter(({ file, href }) => {
    const [name, anchor] = href.split('#');
    const target = name ? path.resolve(path.dirname(file), name) : file;
    return !fs.existsSync(target) || (anchor && anchorsOf(target).filter((one) => one === anchor).length !== 1);
  });
  expect(links).not.toEqual([]);
  expect(broken).toEqual([]);
});

test('every page that the source names is there', () => {
  const named = filesLike('packages/*/src/**/*.ts').flatMap(
    (file) => fs.readFileSync(file, 'utf8').match(/docs\/[\w-]+\.md/g) ?? [],
  );
  expect(named).toContain('docs/errors.md');
  expect(named.filter((page) => !fs.existsSync(path.join(root, page)))).toEqual([]);
});
