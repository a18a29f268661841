import { expect, test } from 'vitest';
import type { Finding } from '../../types';
import { plain, repair, resultOf, stepRepair } from '../../output/findings.fixture';
import { buildReport } from '../model';
import { renderHtml } from './page';

function render(...findings: Finding[]) {
  const run = { ...resultOf(findings), time: '2026-01-01T00:00:00.000Z', mode: 'ci' as const };
  return renderHtml(buildReport('shop', [run], []), () => Buffer.from('image'));
}

const screenshot = { file: 'a.jpg', width: 800, height: 600, box: { x: 10, y: 900, width: 50, height: 20 } };

test('findings that share a screenshot embed it once', () => {
  const html = render(repair({ screenshot }), plain({ screenshot }));
  expect(html.match(/data:image\/jpeg/g)).toHaveLength(1);
  expect(html.match(/<use /g)).toHaveLength(2);
});

test('an element outside the screenshot is not said to be outlined', () => {
  expect(render(repair({ screenshot }))).toContain('The chosen element is out of view');
});

test('the diff marks only what changed', () => {
  expect(render(repair({ before: 'row.getByText(old).first()', after: 'row.getByText(next).first()' }))).toContain(
    '<ins>row.getByText(<mark>next</mark>).first()</ins>',
  );
});

test('repairs that share a cause stand under it, each with its change in its row', () => {
  const html = render(...['a', 'b'].map((id) => repair({ id, before: `'#${id}'`, after: `'#cart-${id}'` })));
  expect(html).toMatch(/<h3>2 ids gained the prefix .*cart-[^]*<ins>cart-<\/ins>a[^]*<ins>cart-<\/ins>b/);
});

test('a step repair shows the line that it adds beside the one that stays, and its proof', () => {
  expect(render(stepRepair())).toMatch(
    /needs --allow[^]*<ins>[^<]*Actions[^<]*<\/ins><\/pre><pre>[^<]*Archive[^]*>Proof</,
  );
});
