// Redesigns as component libraries make them, and the lookalikes that each must not be confused with.
import { CHECK, containsText, ENABLED, FILL, hasCount, hasText, VISIBLE, type Story } from '../../case.fixture';

const tick = (label: string, tag: string): string =>
  `<div class="kit-unselect kit-form-checkbox"><${tag}>${label}</${tag}><i class="kit-icon kit-icon-ok"></i></div>`;

export const WARM_LOOKALIKES: Record<string, Story> = {
  'a radio with no label goes by the text in its own wrapper': {
    locator: "locator('.big')",
    call: CHECK,
    before: '<label><input type="radio">Small</label><label><input type="radio" class="big">Large</label>',
    after: '<div><input type="radio">Small</div><div><input type="radio" data-answer>Large</div>',
  },
  "a removed checkbox's click does not go to the tick of the one in its place": {
    locator: "getByText('Discontinued')",
    before: tick('Low stock', 'span') + tick('Discontinued', 'span') + '<p>Off</p>',
    after: tick('Low stock', 'div') + tick('Backordered', 'div') + '<p>Off</p>',
  },
  'a word that all the fields share does not say which one was relabelled': {
    locator: "getByLabel('Image alt')",
    call: FILL,
    before: '<label>Image link<input></label><label>Image alt<input></label>',
    after: '<label>Image link<input></label><label>Image source<input></label><label>Description<input></label>',
  },
  'a button that now reports a state is not the command': {
    locator: "getByRole('button', { name: 'Follow shop', exact: true })",
    before: '<button>Follow shop</button>',
    after: '<button>Following shop</button>',
  },
  'an icon is followed to a renamed data attribute': {
    locator: `locator('[data-toggle="side-drawer"]')`,
    before: '<a href="#" aria-label="Fold the side bar" data-toggle="side-drawer"></a><a href="/help">Help</a>',
    after: '<a href="#" data-widget="sidedrawer" data-answer></a><a href="/help">Help</a>',
  },
  'a reworded link keeps its address': {
    locator: "getByTestId('again')",
    before: '<a href="/" data-testid="again">Count again</a><a href="/">Home</a>',
    after: '<a href="/" data-answer>Count anew</a><a href="/">Home</a>',
  },
  'a field is followed when the caption that its XPath names is extended': {
    locator: `locator('//label[text()="Code"]/following-sibling::input')`,
    call: FILL,
    before: '<label for="a">Code</label><input id="a">',
    after: '<label for="b">Shelf code</label><div><input id="b" data-answer></div>',
  },
  'a click goes to the new button, not to the bar that holds it': {
    locator: "locator('#filter-panel-title')",
    before: '<div id="filter-panel-title">Stock filters</div>',
    after: '<div class="filter-panel-tools"><button data-answer>Filters</button><button>Columns</button></div>',
  },
  "a field's caption does not stand in for it": {
    locator: "locator('select.shelf')",
    call: VISIBLE,
    before: '<select class="shelf" aria-label="Which shelf?"></select>',
    after: '<div class="shelf-title">Which shelf?</div>',
  },
  'only a control can be enabled': {
    locator: "locator('.reorder')",
    call: ENABLED,
    before: '<button class="reorder">Reorder</button>',
    after: '<span class="reorder-note">Reorder</span>',
  },
  'a text under another heading is another text': {
    locator: "locator('.command')",
    call: containsText('shelves/4'),
    before: '<div><h2>Command</h2><pre class="command">fetch the list at shelves/4</pre></div>',
    after: '<div><h2>Command</h2></div><div><h2>Address</h2><pre>the list at shelves/4</pre></div>',
  },
  'a check of a caption stays with the caption': {
    locator: "locator('.entry-title')",
    call: hasText('Jars'),
    before: '<ul><li><span class="entry-title">Jars</span></li></ul>',
    after: '<ul><li role="menuitem"><span data-answer>Jars</span></li></ul>',
  },
  'a caption may be reworded while the expected value holds': {
    locator: "getByText('Contact:')",
    call: containsText('stock@example.com'),
    before: '<p>Contact: stock@example.com</p>',
    after: '<p data-answer>Write: stock@example.com</p>',
  },
  'a button that reads as it did is not the neighbour that shared a word with it': {
    locator: "getByTestId('again')",
    before: '<button data-testid="again">Count again</button><button data-testid="cancel-count">Cancel count</button>',
    after: '<button data-testid="count-repeat" data-answer>Count again</button>',
  },
  'a field of a lost row is not the same field of another': {
    locator: `locator('[name="goods[1][origin]"]')`,
    call: VISIBLE,
    before:
      '<input id="e1-origin" name="goods[0][origin]" aria-label="Origin"><input id="e2-origin" name="goods[1][origin]" aria-label="Origin">',
    after: '<input id="x1-origin" name="goods[0][origin]">',
  },
  'a click on a field does not go to the form that has taken its id': {
    locator: "getByRole('combobox', { name: 'Shelf' })",
    before: '<label for="shelf">Shelf:</label><select id="shelf"></select>',
    after: '<form id="shelf"><label>Shelf: <input data-answer></label><button hidden>Apply</button></form>',
  },
  'the first of two alike is still the first': {
    locator: "locator('.old select').first()",
    before: '<p class="old"><select aria-label="Day"></select><select aria-label="Day"></select></p>',
    after: '<div><select aria-label="Day" data-answer></select><select aria-label="Day"></select></div>',
  },
  'a list keeps the part of its locator that still holds': {
    locator: "locator('td.past .day')",
    call: hasCount(2),
    before: `<table><tr>${['past', 'past', 'soon'].map((name, i) => `<td class="${name}"><b class="day">${i + 1}</b></td>`).join('')}</tr></table>`,
    after:
      '<div><p class="past"><b class="day" data-answer>1</b></p><p class="past"><b class="day" data-answer>2</b></p><p class="soon"><b class="day">3</b></p></div>',
  },
  'the second of two alike is not the first, once that is gone': {
    locator: "locator('.old select').first()",
    before: '<p class="old"><select aria-label="Day"></select><select aria-label="Day"></select></p>',
    after: '<p><select aria-label="Day"></select></p>',
  },
  "a dialog's button is not its title": {
    locator: "locator('.box-title')",
    call: hasText('Sort'),
    before: '<b class="box-title">Sort</b><p>By name</p><p>By price</p><p>By age</p><button>Ok</button><p>End</p>',
    after: '<p>By name</p><p>By price</p><p>By age</p><button>Sort</button><p>End</p>',
  },
  'a new row with the same captions is another row': {
    locator: "locator('#entry1')",
    call: {
      ...VISIBLE,
      check: 'to.have.class',
      expectedText: [{ value: 'late', mode: 'equals', ignoreCase: false }],
    },
    before:
      '<ul><li id="entry1" class="late"><b>Jam</b> <i>Cellar</i> <u>Expected on Monday from the mill</u></li></ul>',
    after: '<ul><li class="late"><b>Tea</b> <i>Attic</i> <u>Expected on Monday from the mill</u></li></ul>',
  },
  '"Add column" is not "Add row"': {
    locator: "locator('#add-row')",
    before: '<button id="add-row">Add row</button>',
    after: '<button id="add-column">Add column</button>',
  },
  "rows are not counted by their icons' titles": {
    locator: "locator('table.lines tr')",
    call: hasCount(2),
    before: `<table class="lines">${'<tr><td><input></td><td><button>Remove</button></td></tr>'.repeat(2)}</table>`,
    after: `<table>${'<tr data-answer><td><input></td><td><button title="Remove"><svg><title>Remove</title></svg></button></td></tr>'.repeat(2)}</table>`,
  },
};

export const COLD_LOOKALIKES: Record<string, Story> = {
  'a verb gives way to its like': {
    locator: "getByRole('button', { name: 'Clear filters' })",
    after: '<button data-answer>Reset filters</button><button>Print</button>',
  },
  "an id's verb gives way to its like": {
    locator: "locator('#clearFilters')",
    after: '<button data-answer>Reset filters</button><button>Print</button>',
  },
  'a toolbar drops a light verb': {
    locator: "getByRole('button', { name: 'Insert horizontal line' })",
    after: '<button data-answer>Horizontal line</button><button>Print</button>',
  },
  'a class is only spelt differently': {
    locator: "locator('.ShelfCard-photo')",
    call: VISIBLE,
    after: '<div class="shelf-card"><p class="item-photo">a</p><p class="shelf-card__photo" data-answer>b</p></div>',
  },
  'a figure with its words is found by the expected text': {
    locator: "locator('.tally')",
    call: hasText('12 jars left'),
    after: '<p class="note" data-answer>12 jars left</p>',
  },
  'a name is not found by the expected text, since it may be shown twice': {
    locator: "locator('.keeper')",
    call: hasText('Night Shift'),
    after: '<p class="note">Night Shift</p>',
  },
  "a text that has become an icon's title leads to the button": {
    locator: "getByText('Tidy')",
    after: '<button data-answer aria-label="Tidy up"><svg><title>Tidy</title></svg></button>',
  },
  "a wizard's steps do not mean that the page is loading": {
    locator: "locator('#next-btn')",
    after: '<div role="progressbar"><ul><li>One</li></ul></div><button id="nextButton" data-answer>Next</button>',
  },
  'a status is not a notice that says "not"': {
    locator: "locator('#outcome').getByRole('status')",
    call: VISIBLE,
    after: '<div id="outcome"><p role="alert">The jars could not be ordered.</p></div>',
  },
  'nor is it an alert in words that we do not know': {
    locator: "locator('#outcome').getByRole('status')",
    call: VISIBLE,
    after: '<div id="outcome"><p role="alert">Bestellung fehlgeschlagen.</p></div>',
  },
  "a notice's text is found beside its new button": {
    locator: "locator('.notice-text')",
    call: hasText('Jars ordered'),
    after: '<div class="notice"><p class="notice__message" data-answer>Jars ordered</p><button>Dismiss</button></div>',
  },
  'a cross is the Close button': {
    locator: "getByRole('button', { name: '×' })",
    after: '<button aria-label="Close" data-answer></button><button>Print</button>',
  },
  "a number field's arrows do not mean that the page is loading": {
    locator: "locator('#next-btn')",
    after: '<input class="ui-spinner-input"><button id="nextButton" data-answer>Next</button>',
  },
  'of two matches, the one nearer to a filter is no likelier': {
    locator: "locator('li').filter({ hasText: 'Jars' }).getByText('Source:')",
    call: VISIBLE,
    after: '<ul><li>Jars <table><tr><th>Source:</th></tr></table><b>Source:</b></li></ul>',
  },
  'the only button left is not the last of several': {
    locator: "locator('#jars td > span > button').last()",
    after: '<table id="jars"><tr><td>Jam</td><td><button>Edit</button></td></tr></table>',
  },
  'a hidden helper is not the field': {
    locator: "locator('#query')",
    call: FILL,
    after: '<p>Query <input class="ed-hidden-input"></p>',
  },
  '"Print list" is not "Print labels"': {
    locator: "getByRole('button', { name: 'Print labels' })",
    after: '<button>Print list</button>',
  },
  "nor is it the source's printLabels": {
    locator: "locator('#b17')",
    names: ['printLabels'],
    after: '<button>Print list</button>',
  },
  'an id about rows does not mean a button about columns': {
    locator: "locator('#add-row')",
    after: '<button class="add">Add column</button>',
  },
  "a word in a control's label is never mere markup": {
    locator: `locator('[name="minify"]')`,
    call: CHECK,
    after: '<label><input type="checkbox" name="minifyJs"> Minify JS</label>',
  },
  'either of two matches may be the button whose label has grown': {
    locator: "getByRole('button', { name: 'Clear' })",
    after: '<button>Clear</button><button>Clear response</button>',
  },
  "a click on an entry's text does not go to the field that shows it": {
    locator: `locator('//div[@class="select-menu"]/div[text()="Well"]')`,
    after: '<div class="select"><span>Well</span><input type="text" readonly></div>',
  },
  "a record's id on another kind of element is only a reference to it": {
    locator: `locator('li[data-room-id="loft"]')`,
    after: '<div role="button" data-room-id="loft">Piano tuning</div>',
  },
  'a dialog is not the icon that it has lost': {
    locator: "locator('.kit-layer').locator('.kit-layer-ico3')",
    call: VISIBLE,
    after: '<div class="kit-layer"><b>Write off?</b><button>Yes</button><button>No</button></div>',
  },
  'an option is not the select that the source names': {
    locator: `locator('li[value="cellar"]')`,
    names: ['room'],
    after: '<input role="combobox" aria-label="Room">',
  },
};
