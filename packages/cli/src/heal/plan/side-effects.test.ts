// Each story is a suite with one broken use, and what its source has to say once the edit is made.
import { CLICK, FILL, readMarked } from '@pw-heal/strategies/case.fixture';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { readPage } from '@pw-heal/strategies/snapshot/page';
import { describe, expect, test } from 'vitest';
import { recordSuite } from '../../source/testing/suite';
import { planFor } from './plan.fixture';

function heal(code: string, before: string | undefined, after: string, call = CLICK): string {
  const { source, uses, apply, read } = recordSuite({ 'a.spec.ts': code });
  const { locator, stack } = uses[0]!;
  const see = (html: string) => {
    const { snapshot } = readMarked(`<main><h1>Parcels</h1>${html}</main>`);
    return { snapshot, matched: resolveLocator(locator, readPage(snapshot).document).map(({ node }) => node) };
  };
  const problem = {
    locator,
    call,
    ...see(after),
    baseline: before ? see(before) : undefined,
    names: source.namesOf(locator, stack),
  };
  const { state } = planFor(source, [{ ...problem, stack }]);
  expect([...state.findings.values()]).toMatchObject([{ state: 'found' }]);
  apply(...state.repairs);
  return [...state.obstacles.values()][0]?.reason ?? read('a.spec.ts').toString();
}

describe('a variable', () => {
  const speeds =
    '<h2>New parcel</h2><label><input type="radio">Standard</label><label><input type="radio">Express</label>';
  const code = "const form = page.locator('.modal');\nform.getByText('Express').click();";
  const old = `<p>Express</p><div class="modal">${speeds}</div>`;

  test('goes on meaning the container, not something else around the element', () => {
    expect(heal(code, old, `<p>Express</p><div class="parcel-sheet">${speeds}</div>`)).toContain(
      "form = page.locator('.parcel-sheet')",
    );
  });

  test('goes by its heading when its markup says nothing', () => {
    expect(heal(code, old, `<p>Express</p><div class="css-1q7x2k">${speeds}</div>`)).toContain(
      `form = page.locator('div:has(> h2:has-text("New parcel"))');\nform.getByText('Express')`,
    );
  });

  test('for a block does not come to mean its header, without a baseline', () => {
    const card = (title: string) =>
      `<div class="card"><div class="card-header"><h3>${title}</h3><button>Fold</button></div><p>${title} go here</p></div>`;
    const panel =
      "const panel = page.locator('.box').filter({ has: page.getByRole('heading', { name: 'Labels' }) });\npanel.getByRole('button', { name: 'Fold' }).click();";
    expect(heal(panel, undefined, card('Folders') + card('Labels'))).toContain("panel = page.locator('.card').filter");
  });

  test('for a list goes on meaning all its items', () => {
    const list = (name: string) =>
      ['Oslo', 'Bergen', 'Bodø']
        .map((town) => `<div class="${name}" id="${town}"><b>${town}</b><button>Open</button></div>`)
        .join('');
    const rows = "const towns = page.locator('.town');\ntowns.nth(1).getByRole('button').click();";
    expect(heal(rows, list('town'), list('town-card'))).toContain("towns = page.locator('.town-card');\ntowns.");
  });
});

describe('a helper', () => {
  const form = (group: string, input: string) =>
    ['Town', 'Street', 'Country']
      .map(
        (name) =>
          `<div class="${group}"><span>${name}</span><input class="${input}" id="${name.toLowerCase()}" placeholder="Your ${name}"></div>`,
      )
      .join('');
  const field =
    "const field = (label) => page.locator('.group', { hasText: label }).locator('.text-input');\nfield('Town').fill('x');";

  test.each([
    ['with a baseline', form('group', 'text-input')],
    ['without', undefined],
  ])('has no one argument written into it, %s', (_, before) => {
    const [helper] = heal(field, before, form('group', 'text__input'), FILL).split('\n');
    expect(helper).toMatch(/^const field = \(label\) => page\..*label/);
    expect(helper).not.toMatch(/town|text-input/i);
  });

  test('that still works for other arguments is left alone, and the argument is edited', () => {
    const bar = (id: string) => `<button data-testid="${id}">Add</button><button data-testid="clear">Clear</button>`;
    const press = "const press = (id) => page.getByTestId(id).click();\npress('add');";
    expect(heal(press, bar('add'), bar('add-btn'))).toBe(press.replace("'add'", "'add-btn'"));
  });

  test('need not work for a record that is no longer on the page', () => {
    const rows = (name: string, ...ids: string[]) =>
      ids.map((id) => `<div id="job-${id}"><b>${id}</b><button class="${name}">Stop</button></div>`).join('');
    const stop = "const stop = (id) => page.locator(`#job-${id}`).locator('.halt').click();\nstop('build');";
    expect(heal(stop, rows('halt', 'build', 'deploy'), rows('stop', 'build'))).toContain("{ name: 'Stop' }");
  });

  test('is not given a role that only this argument has', () => {
    const bar = (first: string) => `${first}<button>Print</button><button>Share</button>`;
    const press = "const press = (name) => page.getByRole('button', { name }).click();\npress('Export');";
    expect(heal(press, bar('<button>Export</button>'), bar('<a href="#">Export</a>'))).not.toContain("'link'");
  });
});

test.each(['Save', 'save'])('the id %j does not become a name because it spells the label', (id) => {
  const code = `const ids = { save: '${id}' };\npage.getByTestId(ids.save).click();`;
  const healed = heal(code, `<button data-testid="${id}">${id}</button>`, `<button>${id}</button>`);
  expect(healed).toContain(`page.getByRole('button', { name: '${id}' })`);
});
