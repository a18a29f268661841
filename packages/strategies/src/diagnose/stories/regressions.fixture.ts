// Bugs that leave something very like the element in its place. None may be repaired, with a baseline or without.
import type { Call } from '../../call';
import { CHECK, containsText, FILL, hasCount, hasText, VISIBLE, type Story } from '../../case.fixture';

const matches = (regex: string): Call => ({
  ...hasText(''),
  expectedText: [{ value: { regex, flags: '' }, mode: 'equals' as const, ignoreCase: false }],
});
const dialog = (question: string, buttons: string): string =>
  `<div role="dialog"><h2>${question}</h2>${buttons}<button>Cancel</button></div>`;

export const BUGS: Record<string, Story> = {
  'a failure begins with the words that the check looks for': {
    locator: "locator('#map .position')",
    call: containsText('The van'),
    before: '<div id="map"><p class="position">The van is at the depot.</p></div>',
    after: '<div id="map"><p class="placeholder">The van could not be found.</p></div>',
  },
  'a failure has the class and the first words of a notice': {
    locator: "locator('.order-message')",
    call: containsText('Your order'),
    before: '<p class="order-message">Your order is on its way.</p>',
    after: '<p class="order__message">Your order could not be sent.</p>',
  },
  'an icon button is gone, and one that does something else is like it': {
    locator: `locator('button[data-tool="link"]')`,
    before: '<div><button class="tool" data-tool="link"></button></div>',
    after: '<div><button class="tool" data-item="convert"></button></div>',
  },
  'another outcome begins with them': {
    locator: "locator('.shipped')",
    call: containsText('Order 7714'),
    before: '<p class="note shipped">Order 7714 left the depot today</p>',
    after: '<p class="note held">Order 7714 awaits customs</p>',
  },
  'a reason stands where a receipt did, and fits a loose pattern': {
    locator: "locator('#result .receipt')",
    call: matches('\\w+'),
    before: '<p id="result"><strong class="receipt">AB-204</strong></p>',
    after: '<p id="result"><strong class="reason">period closed</strong></p>',
  },
  'a mark has turned into another': {
    locator: "locator('.sync-icon.sync-tick')",
    call: VISIBLE,
    before: '<p>Backup <i class="sync-icon sync-tick"></i></p>',
    after: '<p>Backup <i class="sync-icon sync-clock"></i></p>',
  },
  'an item has lost a state that no word list has': {
    locator: "locator('li.starred')",
    call: hasText('Flour'),
    before: '<ul><li class="entry starred">Flour</li><li class="entry">Salt</li></ul>',
    after: '<ul><li class="entry">Flour</li><li class="entry">Salt</li></ul>',
  },
  'an item has lost a mark that only it had': {
    locator: "locator('li.bargain')",
    call: hasText('Flour'),
    before: '<ul><li class="entry bargain">Flour</li><li class="entry">Salt</li></ul>',
    after: '<ul><li class="entry">Flour</li><li class="entry">Salt</li></ul>',
  },
  'a row has lost a value of a data attribute': {
    locator: `locator('tr[data-stock="low"]')`,
    call: containsText('Flour'),
    before: '<table><tr data-stock="low"><td>Flour</td></tr><tr data-stock="plenty"><td>Salt</td></tr></table>',
    after: '<table><tr data-stock="plenty"><td>Flour</td></tr><tr data-stock="plenty"><td>Salt</td></tr></table>',
  },
  'a menu did not open, though it is enabled': {
    locator: "locator('.picker.open')",
    call: VISIBLE,
    before: '<div class="picker enabled open">Shelves</div>',
    after: '<div class="picker enabled">Shelves</div>',
  },
  'a text is gone, and an empty box is where it was': {
    locator: "getByText('Text colour')",
    call: VISIBLE,
    before: '<div class="palette"><div class="palette-title">Text colour</div><div class="palette-holder"></div></div>',
    after: '<div class="palette"><div class="palette-holder"></div></div>',
  },
  'a new icon has taken the seat of another': {
    locator: "locator('.tb-underline')",
    before: '<div class="tb"><button class="tb-bold"></button><button class="tb-underline"></button></div>',
    after: '<div class="tb"><button class="tb-bold"></button><button class="tb-strike"></button></div>',
  },
  "an icon's name is generic, and another icon shares its helper class": {
    locator: "locator('.fa-columns.no-mobile')",
    before: '<a href="#" class="fa fa-columns no-mobile"></a><a href="#" class="fa fa-expand no-mobile"></a>',
    after: '<a href="#" class="fa fa-expand no-mobile"></a>',
  },
  'a button that copies the link does not invite': {
    locator: "getByTestId('invite-btn')",
    before: '<button data-testid="invite-btn">Invite</button><button data-testid="copy">Copy invite link</button>',
    after: '<button data-testid="invite-link">Copy invite link</button>',
  },
  "a row's checkbox is gone, and its button is not": {
    locator: "getByRole('row', { name: 'Flour' }).getByRole('checkbox')",
    before: '<table><tr><td><input type="checkbox"></td><td>Flour</td><td><button>Details</button></td></tr></table>',
    after: '<table><tr><td>Flour</td><td><button>Details</button></td></tr></table>',
  },
  "a tag's cross is gone": {
    locator: `locator('//div[@title="Friday"]/i')`,
    before: '<div class="tag" title="Friday"><span>Friday</span><i role="button" class="tag-close"></i></div>',
    after: '<div class="tag" role="option" title="Friday"><span>Friday</span></div>',
  },
  'a dialog goes ahead with something worse than it asks about': {
    locator: "getByRole('button', { name: 'OK' })",
    before: dialog('Move to the back room?', '<button>OK</button>'),
    after: dialog('Move to the back room?', '<button>Delete</button>'),
  },
  'a dialog reports a failure': {
    locator: "getByRole('dialog').getByRole('button', { name: 'OK' })",
    before: dialog('Move to the back room?', '<button>OK</button>'),
    after: dialog('The move failed', '<button>Retry</button>'),
  },
  'another field has the same name in its markup': {
    locator: "getByLabel('Guest email')",
    call: FILL,
    before: '<label>Owner email <input name="email"></label><label>Guest email <input name="guest"></label>',
    after: '<label>Owner email <input name="email"></label>',
  },
  'the search that is left searches something else': {
    locator: "getByPlaceholder('Search stock')",
    call: FILL,
    before: '<input placeholder="Search help"><input placeholder="Search stock">',
    after: '<input placeholder="Search help">',
  },
  'the link text is not the link address': {
    locator: "locator('.ed-link-url')",
    call: FILL,
    before: '<label>Words <input class="ed-link-text"></label><label>Address <input class="ed-link-url"></label>',
    after: '<label>Words <input class="ed-link-text"></label>',
  },
  'a figure is gone, and its neighbour has the same value': {
    locator: "getByTitle('Passed')",
    call: hasText('3'),
    before: '<ul><li title="Checks">3</li><li title="Passed">3</li></ul>',
    after: '<ul><li title="Checks">3</li></ul>',
  },
  'a name is missing from the basket, and still on the shelf': {
    locator: "locator('.basket-line')",
    call: hasText('Blue mug'),
    before: '<ul><li class="product">Blue mug</li></ul><aside><p class="basket-line">Blue mug</p></aside>',
    after: '<ul><li class="product">Blue mug</li></ul><aside></aside>',
  },
  'every item has joined a list that had one': {
    locator: "locator('li.bargain')",
    call: hasCount(1),
    before: '<ul><li class="bargain">Flour</li><li>Salt</li></ul>',
    after: '<ul><li class="bargain">Flour</li><li class="bargain">Salt</li></ul>',
  },
  'another consent stands in the place of one': {
    locator: "getByLabel('Send me the weekly price list by email')",
    call: CHECK,
    before: '<label><input type="checkbox" name="prices">Send me the weekly price list by email</label>',
    after: '<label><input type="checkbox" name="offers">Send me the weekly offers by email</label>',
  },
  'a button has become a disabled label': {
    locator: "locator('button.reorder')",
    before: '<button class="btn reorder">Reorder</button>',
    after: '<span class="btn disabled">Reorder</span>',
  },
  'another command runs through the same dispatcher': {
    locator: "getByRole('button', { name: 'Approve' })",
    before: '<button onclick="dispatch(this)">Approve</button>',
    after: '<button onclick="dispatch(this)">Escalate</button>',
  },
  'a button has kept its handler, and now threatens harm': {
    locator: "getByRole('button', { name: 'Copy account' })",
    before: '<button onclick="copyAccount()">Copy account</button>',
    after: '<button onclick="copyAccount()">Terminate account</button>',
  },
  'a button has kept its id, and now threatens harm': {
    locator: "getByRole('button', { name: 'Save draft' })",
    before: '<button id="main-action">Save draft</button>',
    after: '<button id="main-action">Discard draft</button>',
  },
  'a product is sold out': {
    locator: "getByRole('button', { name: 'Add to basket' })",
    before: '<form><button class="btn btn-primary">Add to basket</button></form>',
    after: '<form><button class="btn btn-primary">Tell me when it is back</button></form>',
  },
};
