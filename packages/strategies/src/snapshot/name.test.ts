import { expect, test } from 'vitest';
import { readMarked } from '../case.fixture';
import { labelsOf, nameOf } from './name';

const marked = (html: string) => readMarked(html.replace('*', 'data-answer')).answer[0]!;

test.each([
  ['its content, with space collapsed', '<button *>\n Save   all </button>', 'Save all'],
  ['inline children, joined', '<button *><b>Sa</b>ve</button>', 'Save'],
  ['block children, spaced', '<button *><div>Save</div><div>all</div></button>', 'Save all'],
  ['no hidden child', '<button *>Save<span hidden>d</span><i aria-hidden="true">!</i></button>', 'Save'],
  ["an image's alt text", '<a href="/" *><img alt="Home"></a>', 'Home'],
  ["an svg's title", '<button *><svg><title>Close</title></svg></button>', 'Close'],
  ['aria-label over content', '<button aria-label="Close" *>×</button>', 'Close'],
  ['content over a blank aria-label', '<button aria-label=" " *>Go</button>', 'Go'],
  [
    'aria-labelledby, in its order',
    '<p id="a">A</p><p id="b" hidden>B</p><input aria-labelledby="b a" aria-label="C" *>',
    'B A',
  ],
  [
    'itself through aria-labelledby',
    '<p id="f">a.pdf</p><button id="d" aria-labelledby="d f" *>Delete</button>',
    'Delete a.pdf',
  ],
  ['content when aria-labelledby dangles', '<button aria-labelledby="none" *>Go</button>', 'Go'],
  [
    'every label',
    '<label for="a">Town</label><input id="a" placeholder="Bath" *><label for="a">or city</label>',
    'Town or city',
  ],
  ['a label around it', '<label>Size <select *><option>S</option></select></label>', 'Size'],
  ['title over placeholder', '<input title="Town" placeholder="Bath" *>', 'Town'],
  ['the placeholder, last of all', '<input placeholder="Bath" *>', 'Bath'],
  ["a submit button's value", '<input type="submit" value="Send" *>', 'Send'],
  ["a submit button's default", '<input type="submit" *>', 'Submit'],
  ['a legend', '<fieldset *><legend>Delivery</legend>Fast</fieldset>', 'Delivery'],
  ['a caption', '<table *><caption>Orders</caption><tr><td>1</td></tr></table>', 'Orders'],
  ["a row's cells", '<table><tr *><td>1003</td><td>Paid</td></tr></table>', '1003 Paid'],
  ['title when there is no content', '<button title="Print" *></button>', 'Print'],
  ['nothing for a container', '<nav *>Home</nav>', ''],
  ['nothing for a paragraph, even with aria-label', '<p aria-label="Note" *>Text</p>', ''],
  [
    'slotted text',
    '<x-b><template shadowrootmode="open"><button *><slot>None</slot></button></template>Buy</x-b>',
    'Buy',
  ],
  [
    'no label from outside its shadow root',
    '<label for="a">Out</label><x-f><template shadowrootmode="open"><input id="a" *></template></x-f>',
    '',
  ],
])('the accessible name takes %s', (_, html, name) => {
  expect(nameOf(marked(html))).toBe(name);
});

test.each([
  ['<label for="a">Town</label><label for="a">City</label><input id="a" *>', ['Town', 'City']],
  ['<label>Town <input aria-label="City" *></label>', ['City']],
  ['<p id="a">Town</p><input aria-labelledby="a" aria-label="City" *>', ['Town']],
  ['<input placeholder="Town" title="City" *>', []],
  ['<label for="a">Town</label><div id="a" *></div>', []],
])('getByLabel reads %s as %j', (html, labels) => {
  expect(labelsOf(marked(html))).toEqual(labels);
});
