import { marked } from 'marked';
import { expect, test } from 'vitest';
import { hostile, repair } from './findings.fixture';
import { findingMarkdown, markdownCode, markdownText } from './markdown';

const render = (markdown: string) => marked.parse(markdown, { async: false }).trim();
const tags = (markdown: string) => new Set(render(markdown).match(/(?<=<)\w+/g));

test('page text adds no element to the rendered finding', () => {
  const harmless = repair({ reasons: ['a'], nextStep: 'b' });
  expect(tags(findingMarkdown(hostile(), 2))).toEqual(tags(findingMarkdown(harmless, 2)));
});

test.each(['# a', '- a', '---', '1. a', '*a* _b_ ~c~', '[a](b)', 'a\\', 'https://a.test', 'www.a.test', 'a | b'])(
  '%s renders as itself',
  (text) => expect(render(markdownText(text))).toBe(`<p>${text}</p>`),
);

test('code keeps its backticks', () => {
  expect(render(markdownCode('`a` ``b``'))).toBe('<p><code>`a` ``b``</code></p>');
});
