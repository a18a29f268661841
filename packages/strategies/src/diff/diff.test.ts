// Without a baseline: the page alone says nothing in these stories, and the app's diff says it all.
import { describe, expect, test } from 'vitest';
import { brief, caseOf, FILL, hasCount, hasText, onPage, THRESHOLD, type Story } from '../case.fixture';
import { decide } from '../diagnose/decide';
import { causeOf } from './cause';
import { openDiff } from './diff';

type Files = Record<string, [before: string, after: string]>;

function diagnose(story: Story, files: Files) {
  const diff = openDiff(
    Object.entries(files).map(([path, [before, after]]) => ({ oldPath: path, path, before, after })),
  );
  const { problem, answer } = caseOf(onPage({ ...story, diff }));
  const decision = decide(problem);
  const best = decision.kind === 'repair' ? decision.best : undefined;
  const cause = causeOf(decision.search, best?.elements);
  return {
    repair: best && best.confidence >= THRESHOLD ? brief(best.elements) : [],
    answer: brief(answer),
    diagnosis: decision.diagnosis,
    vetoes: decision.candidates.map(({ veto }) => veto?.kind),
    cause: cause && `${cause.change} ${cause.file}:${cause.line}`,
  };
}

const both = (source: (word: string) => string, before: string, after: string): [string, string] => [
  source(before),
  source(after),
];
const buttons = (label: string, mark = 'data-answer') =>
  `<button>Zurück</button><button ${mark}>${label}</button><button>Hilfe</button>`;
const REWORDED = { locator: "getByRole('button', { name: 'Speichern' })", after: buttons('Übernehmen') };

describe('a label that is reworded with no word in common', () => {
  test.each<[string, (label: string) => string]>([
    [
      'Form.tsx',
      (label) =>
        `export const Form = () => {\n  const [row] = useState<Row>(null);\n  return (<div><Button onClick={back}>Zurück</Button>\n    {row && <Button onClick={() => save(row)}><Icon /> ${label}</Button>}</div>);\n};`,
    ],
    [
      'Form.vue',
      (label) =>
        `<template>\n  <div><button @click="back">Zurück</button>\n\n    <button @click.prevent="save">${label}</button></div>\n</template>\n<style>a > b { color: red }</style>`,
    ],
    [
      'Form.svelte',
      (label) =>
        `<script>let row;</script>\n<button on:click={back}>Zurück</button>\n{#if row}\n<button on:click={save}>${label}</button>\n{/if}`,
    ],
    [
      'form.component.html',
      (label) =>
        `<div>\n<button (click)="back()">Zurück</button>\n\n<button *ngIf="row" (click)="save(row)">${label}</button></div>`,
    ],
    [
      'form.html.erb',
      (label) =>
        `<% if a < b %>\n<button name="back">Zurück</button>\n<% end %>\n<button name="save"><span>${label}</span></button>`,
    ],
    [
      'form.html',
      (label) =>
        `<!-- <button>Speichern</button> -->\n<button onclick="back()">Zurück</button>\n\n<button onclick="save()">${label}</button>`,
    ],
    [
      'form.js',
      (label) =>
        `const actions = [\n  { id: 'back', label: 'Zurück', run: back },\n\n  { id: 'save', label: '${label}', run: save },\n];`,
    ],
    ['locales/de.json', (label) => `{\n  "form": {\n    "back": "Zurück",\n    "save": "${label}"\n  }\n}`],
    ['config/locales/de.yml', (label) => `de:\n  form:\n    back: Zurück\n    save: ${label}\n`],
    ['de/django.po', (label) => `msgid "Back"\nmsgstr "Zurück"\nmsgid "Save"\nmsgstr "${label}"\n`],
    ['messages_de.properties', (label) => `# Form\nform.back=Zurück\n\nform.save = ${label.replace('Ü', '\\u00dc')}\n`],
  ])('is followed in %s', (file, source) => {
    const { repair, answer, cause } = diagnose(REWORDED, { [file]: both(source, 'Speichern', 'Übernehmen') });
    expect([repair, cause]).toEqual([answer, `text changed ${file}:4`]);
  });

  test('is not repaired without the diff', () => expect(diagnose(REWORDED, {}).repair).toEqual([]));

  test('is followed to another file, and into a message file', () => {
    const { repair, answer, cause } = diagnose(REWORDED, {
      'Form.tsx': [
        '<form><button onClick={saveOrder} name="save">Speichern</button></form>',
        '<form><Actions /></form>',
      ],
      'parts/Actions.tsx': ['', `<button\n  name="save"\n  onClick={saveOrder}\n>\n  {t('order.apply')}\n</button>`],
      'locales/de.json': ['{}', '{\n"order": { "apply": "Übernehmen" } }'],
    });
    expect([repair, cause]).toEqual([answer, 'text changed locales/de.json:2']);
  });

  test('is followed among thousands of other files', () => {
    const others = Array.from({ length: 3000 }, (_, i) => [
      `src/c${i}/Part.tsx`,
      both((word) => `<a href="/${i}">${word}</a>`, 'Mehr', 'Weiter'),
    ]);
    const own = both((label) => `<button onClick={save}>${label}</button>`, 'Speichern', 'Übernehmen');
    const { repair, answer } = diagnose(REWORDED, { ...Object.fromEntries(others), 'src/c7/Form.tsx': own });
    expect(repair).toEqual(answer);
  });
});

test.each<[string, string, Story, [string, string]]>([
  [
    'a test id',
    'test id renamed',
    {
      locator: "getByTestId('cta')",
      after: '<button data-testid="pen">●</button><button data-testid="publish" data-answer>●</button>',
    },
    both(
      (id) => `<div><Tool data-testid="pen" onClick={draw} /><Tool data-testid="${id}" onClick={send} /></div>`,
      'cta',
      'publish',
    ),
  ],
  [
    "a template's test id, for the same record",
    'test id renamed',
    {
      locator: "getByTestId('drop-kiwi')",
      after: '<button data-testid="bin-fig">×</button><button data-testid="bin-kiwi" data-answer>×</button>',
    },
    both((id) => `<button data-testid={\`${id}-\${fruit}\`} onClick={() => discard(fruit)}>×</button>`, 'drop', 'bin'),
  ],
  [
    'an id that was dropped',
    'id removed',
    { locator: "locator('#fld2')", call: FILL, after: '<input name="town"><input name="street" data-answer>' },
    both((id) => `<input name="town"><input ${id} name="street">`, 'id="fld2"', ''),
  ],
  [
    'a class that was dropped',
    'class removed',
    {
      locator: "locator('.side.wide')",
      after: '<button class="side" name="pin" data-answer>Pin</button><button class="side">Hide</button>',
    },
    both((more) => `<p><button className="side${more}" name="pin">Pin</button></p>`, ' wide', ''),
  ],
  [
    'the class of a list',
    'class renamed',
    {
      locator: "locator('.row')",
      call: hasCount(2),
      after:
        '<ul><li class="tag">a<li class="tag">b</ul><ul><li class="item" data-answer>c<li class="item" data-answer>d</ul>',
    },
    both((name) => `<ul>{orders.map((order) => <li className="${name}">{order.title}</li>)}</ul>`, 'row', 'item'),
  ],
  [
    'the scope, when the control is the same',
    'id renamed',
    {
      locator: "locator('#left').getByRole('button')",
      after: '<div id="aside"><button>Edit</button></div><div id="billing"><button data-answer>Edit</button></div>',
    },
    both(
      (id) => `<div id="aside" onScroll={track}><Edit /></div><div id="${id}" onSubmit={pay}><Edit /></div>`,
      'left',
      'billing',
    ),
  ],
])('follows %s', (_, change, story, file) => {
  const { repair, answer, cause } = diagnose(story, { 'App.tsx': file });
  expect([repair, cause]).toEqual([answer, `${change} App.tsx:1`]);
});

describe('no repair is made', () => {
  const form = (handler: string, label: string) =>
    `<div><button onClick={back}>Zurück</button><button onClick={${handler}}>${label}</button></div>`;

  test('to a control on the same line that is wired to something else', () => {
    const { repair } = diagnose(
      { ...REWORDED, after: buttons('Drucken', '') },
      { 'Form.tsx': [form('save', 'Speichern'), form('print', 'Drucken')] },
    );
    expect(repair).toEqual([]);
  });

  test('when the successor is not on the page', () => {
    const { repair, cause } = diagnose(
      { ...REWORDED, after: buttons('Drucken', '') },
      { 'Form.tsx': [form('save', 'Speichern'), form('save', 'Übernehmen')] },
    );
    expect([repair, cause]).toEqual([[], 'text changed Form.tsx:1']);
  });

  test.each([
    ["getByRole('button', { name: 'Enable alerts' })", (label: string) => label, 'Enable alerts', 'Disable alerts'],
    ["getByRole('button', { name: 'Pay $5', exact: true })", (label: string) => label, 'Pay $5', 'Pay $50'],
    ["getByTestId('a1')", (label: string) => (label === 'Export' ? 'a1' : 'b2'), 'Export', 'Import'],
  ])('against a veto, for %s', (locator, id, before, after) => {
    const source = (label: string) => `<button data-testid="${id(label)}" onclick="run()">${label}</button>`;
    const { repair, vetoes } = diagnose({ locator, after: source(after) }, { 'a.html': both(source, before, after) });
    expect([repair, vetoes.includes('fact')]).toEqual([[], true]);
  });

  test('to the record that took the place of another in the data', () => {
    const { repair } = diagnose(
      {
        locator: "getByRole('row', { name: 'Oslo' }).getByRole('button')",
        after: '<table><tr><td>Bergen<td><button>Ship</button><tr><td>Tromsø<td><button>Ship</button></table>',
      },
      {
        'data.js': both(
          (town) => `export default [{ id: 'n1', town: 'Bergen' }, { id: 'n2', town: '${town}' }];`,
          'Oslo',
          'Tromsø',
        ),
      },
    );
    expect(repair).toEqual([]);
  });

  test('to a lookalike, when the element was removed', () => {
    const bar = (...ids: string[]) =>
      `<div>\n${ids.map((id) => `<button data-testid="${id}">●</button>\n`).join('')}</div>`;
    const outcome = diagnose(
      { locator: "getByTestId('share')", after: bar('pen', 'share-link') },
      { 'Bar.tsx': [bar('pen', 'share', 'share-link'), bar('pen', 'share-link')] },
    );
    expect(outcome).toMatchObject({ repair: [], diagnosis: 'element_gone', cause: 'element removed Bar.tsx:3' });
  });
});

test.each<[string, string, Story, [string, string]]>([
  [
    'assertion_failed',
    'text changed',
    { locator: "locator('#note')", call: hasText('Saved'), after: '<p id="note">Queued</p>' },
    both((text) => `\n<p id="note">${text}</p>`, 'Saved', 'Queued'),
  ],
  [
    'hidden_or_disabled',
    'element changed',
    { locator: "locator('#pay')", after: '<button id="pay" disabled>Pay</button>' },
    both((more) => `\n<button id="pay" ${more}>Pay</button>`, '', 'disabled={!ready}'),
  ],
])('a possible regression has its cause too: %s', (diagnosis, change, story, file) =>
  expect(diagnose(story, { 'Pay.tsx': file })).toMatchObject({ diagnosis, cause: `${change} Pay.tsx:2` }),
);
