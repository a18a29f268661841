// Changes of markup and wording that leave the element what it was.
import { containsText, FILL, hasCount, hasText, VISIBLE, type Story } from '../../case.fixture';

const dialog = (button: string): string =>
  `<div role="dialog"><h2>Write off the flour?</h2>${button}<button>Cancel</button></div>`;

export const WARM_REDESIGNS: Record<string, Story> = {
  'a relabelled button runs the same code': {
    locator: "getByRole('button', { name: 'Count now' })",
    before: '<button onclick="stock.count()">Count now</button><button onclick="print()">Print</button>',
    after: '<button onclick="stock.count()" data-answer>Begin a tally</button><button onclick="print()">Print</button>',
  },
  "a select's arrow is still its arrow once the select has a role": {
    locator: "locator('i.open-indicator')",
    before: '<div class="toggle"><i class="open-indicator"></i></div>',
    after: '<div role="combobox" class="vs__toggle"><div><i class="vs__open-indicator" data-answer></i></div></div>',
  },
  "a word of a button's label takes another form": {
    locator: "getByTitle('Clear selection')",
    before: '<button title="Clear selection"></button>',
    after: '<button title="Clear Selected" data-answer></button>',
  },
  "a dialog's only way ahead is relabelled": {
    locator: "getByRole('button', { name: 'OK' })",
    before: dialog('<button>OK</button>'),
    after: dialog('<button data-answer>Write off</button>'),
  },
  'a swatch is known by its palette and its colour together': {
    locator: `locator('[data-palette="ink"][title="#f00"]')`,
    before: ['ink', 'paper']
      .map(
        (palette) =>
          `<button data-palette="${palette}" data-value="#f00" title="#f00"></button><button data-palette="${palette}" data-value="#00f" title="#00f"></button>`,
      )
      .join(''),
    after: ['ink', 'paper']
      .map(
        (palette) =>
          `<button data-palette="${palette}" data-value="#f00" title="Red" ${palette === 'ink' ? 'data-answer' : ''}></button><button data-palette="${palette}" data-value="#00f" title="Blue"></button>`,
      )
      .join(''),
  },
  'an option has lost its role, and its class still says what it is': {
    locator: "getByRole('option', { name: 'Low' })",
    before: '<div><div role="option">Low</div><div role="option">High</div></div>',
    after: '<div><div class="pick__option" data-answer>Low</div><div class="pick__option">High</div></div>',
  },
  'an open menu is now a shown one': {
    locator: "locator('.shelves.open')",
    call: VISIBLE,
    before: '<div class="shelves open">Top shelf</div>',
    after: '<div class="shelves show" data-answer>Top shelf</div>',
  },
  "a bar's name for screen readers has changed": {
    locator: "getByRole('navigation', { name: 'navigation' }).getByRole('link', { name: 'Shelves' })",
    before: '<nav aria-label="navigation"><a href="/shelves">Shelves</a></nav>',
    after: '<nav aria-label="Steps"><a href="/shelves" data-answer>Shelves</a></nav>',
  },
  "a table's column is a list": {
    locator: "locator('.stock td:nth-child(2)')",
    call: hasCount(3),
    before: `<table class="stock">${['Flour', 'Salt', 'Rye'].map((name) => `<tr><td>Shelf</td><td>${name}</td></tr>`).join('')}</table>`,
    after: `<table class="goods">${['Flour', 'Salt', 'Rye'].map((name) => `<tr><td>Shelf</td><td data-answer>${name}</td></tr>`).join('')}</table>`,
  },
  'a list is picked by another word for its state': {
    locator: "locator('li.disabled')",
    call: hasCount(2),
    before: '<ul><li class="disabled">Flour</li><li class="disabled">Salt</li><li class="passed">Rye</li></ul>',
    after:
      '<ul><li class="kit-excluded" data-answer>Flour</li><li class="kit-excluded" data-answer>Salt</li><li class="kit-passed">Rye</li></ul>',
  },
  "a click on a tag's cross does not move to the tag": {
    locator: "locator('.tag i')",
    before: '<div class="tag"><span>Friday</span><i role="button" class="tag-close"></i></div>',
    after:
      '<div class="tag" role="option"><span>Friday</span><button class="tag-close" aria-label="Remove" data-answer></button></div>',
  },
  'a check of a value stays with the element that holds the text': {
    locator: "locator('.Pick-value-label')",
    call: hasText('Cellar'),
    before: '<div class="Pick-control"><span class="Pick-value-label">Cellar</span><input></div>',
    after: '<div class="pick__value-container"><div class="pick__single-value" data-answer>Cellar</div><input></div>',
  },
};

export const COLD_REDESIGNS: Record<string, Story> = {
  "a field's name outlasts its label": {
    locator: "getByLabel('Page slug')",
    call: FILL,
    after: '<label>Title <input name="title"></label><label>Web address <input name="slug" data-answer></label>',
  },
  'a search says what it searches by': {
    locator: "getByPlaceholder('Search stock')",
    call: FILL,
    after: '<input placeholder="Search by name" data-answer>',
  },
  "OK is a dialog's only way ahead": {
    locator: "getByRole('dialog').getByRole('button', { name: 'OK' })",
    after: dialog('<button data-answer>Write off</button>'),
  },
  'a cross has been given a name': {
    locator: "getByRole('button', { name: '×' })",
    after: '<button aria-label="Close the tour" data-answer></button><button>Next</button>',
  },
  'another library has another word for the part': {
    locator: "locator('.navbar-brand')",
    call: hasText('Corner shop'),
    after:
      '<nav class="navbar"><a href="/" class="navbar-logo" data-answer>Corner shop</a><a href="/help">Help</a></nav>',
  },
  "an icon's name has moved into an attribute": {
    locator: "locator('.kit-icon-pencil')",
    after: '<a href="#" kit-icon="pencil" data-answer></a><a href="#" kit-icon="trash"></a>',
  },
  'a table that served as a menu is now one': {
    locator: "getByRole('cell', { name: 'Remove row' })",
    after:
      '<table role="menu"><tr><td role="menuitem" data-answer>Remove row</td></tr><tr><td role="menuitem">Undo</td></tr></table>',
  },
  'a custom tag says that it is a tab': {
    locator: "getByRole('link', { name: 'Orders' })",
    after: '<kit-tabs><kit-tab>Shelves</kit-tab><kit-tab data-answer>Orders</kit-tab></kit-tabs>',
  },
  'a heading has become a title, inside a header': {
    locator: "getByRole('heading', { name: 'Add a shelf' })",
    call: VISIBLE,
    after:
      '<div class="kit-header"><button aria-label="Close"></button><span class="kit-title" data-answer>Add a shelf</span></div>',
  },
  'the last word of a class picks the part': {
    locator: "locator('.fold .content')",
    call: containsText('next delivery'),
    after:
      '<div class="fold"><div class="fold-item"><a href="#a">When?</a><div class="fold-content" data-answer>With the next delivery.</div></div></div>',
  },
  'the only such value in what the locator still finds': {
    locator: "locator('#label .label-code')",
    call: hasText('FL-101'),
    after: '<div id="label"><i>Flour</i> <b class="mono" data-answer>FL-101</b></div><p>FL-101</p>',
  },
};
