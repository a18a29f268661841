// The expected matches are those that Playwright's documentation and selector engines give.
import { describe, expect, test } from 'vitest';
import { chain } from '../case.fixture';
import { snapshotFromHtml } from '../snapshot/html';
import { readPage } from '../snapshot/page';
import { compileLocator } from './compile';
import { printString } from './print';
import { isOpaque, resolveLocator } from './resolve';

const PAGE = `
  <main id="main">
    <h1 id="title">Fruit   shop</h1>
    <h2 id="sub" lang="en-GB">Today</h2>
    <ul id="fresh" class="list wide">
      <li id="apple" class="item" data-testid="apple" data-qa="first"><b id="apple-name">Apple</b> <button id="buy-apple">Buy</button></li>
      <li id="pear" class="item sold" lang="english"><b id="pear-name">Pear</b> <button id="buy-pear" disabled>Buy</button></li>
      <li id="plum" class="item" hidden><b id="plum-name">Plum</b> <button id="buy-plum">Buy</button></li>
    </ul>
    <ul id="dried"><li id="fig">Fig</li><li id="date">Date</li></ul>
    <form id="form">
      <label id="mail-label" for="mail">E-mail</label><input id="mail" placeholder="name@example.com" required>
      <label id="terms-label"><input id="terms" type="checkbox" checked> Terms</label>
      <input id="news" type="checkbox" aria-label="Newsletter">
      <input id="send" type="submit" value="Send order">
      <button id="login" aria-pressed="true">Log <i id="in">in</i></button>
    </form>
    <img id="logo" alt="Shop logo" title="Home"><a id="help" href="/help.pdf">Help</a>
    <x-card id="card"><template shadowrootmode="open"><p id="inner">Details</p><slot></slot></template><span id="light">Slotted</span></x-card>
    <iframe id="pay" name="pay" srcdoc="<button id='framed'>Pay</button><iframe id='deep' srcdoc='<p id=deepest>Code</p>'></iframe>"></iframe>
    <iframe id="chat" srcdoc="<button id='talk'>Talk</button>"></iframe>
    <script>'Apple'</script>
  </main>`;

const { document } = readPage(snapshotFromHtml(PAGE));
const ids = (code: string, testIdAttribute?: string) =>
  resolveLocator(chain(code), document, testIdAttribute)
    .map(({ attrs, tag }) => attrs.id ?? tag)
    .join(' ');

const SELECTORS = {
  CSS: [
    ['#apple', 'apple'],
    ['LI.item.sold', 'pear'],
    ['.Item', ''],
    ['#fresh > b', ''],
    ['#fresh b', 'apple-name pear-name plum-name'],
    ['#apple + li', 'pear'],
    ['#apple ~ li', 'pear plum'],
    ['#fig, #title', 'title fig'],
    ['[class="item"]', 'apple plum'],
    ['[class~="wide"]', 'fresh'],
    ['[href^="/he"][href$=".pdf"][href*="lp"]', 'help'],
    ['[alt="SHOP LOGO" i]', 'logo'],
    ['[lang|="en"]', 'sub'],
    ['li:nth-child(odd)', 'apple plum fig'],
    ['li:last-child', 'plum date'],
    ['#form > input:nth-of-type(2)', 'news'],
    ['.item:not(.sold)', 'apple plum'],
    ['li:has(> button:disabled)', 'pear'],
    [':is(h1, h2)', 'title sub'],
    ['input:checked', 'terms'],
    ['#form > :enabled', 'mail news send login'],
    ['css=.item:visible', 'apple pear'],
    ['li:has-text("pEAR")', 'pear'],
    ['#fresh :text("app")', 'apple-name'],
    [':text-is("Log")', 'login'],
    [':text-is("apple")', ''],
    [':text-matches("^p(ear|lum)$", "i")', 'pear-name plum-name'],
    ['li >> nth=-1', 'date'],
    ['.item >> visible=false', 'plum'],
    ['data-testid=apple', 'apple'],
    ['id=fig', 'fig'],
    ['role=button[name="Log in"]', 'login'],
  ],
  XPath: [
    ['//h1', 'title'],
    ['xpath=/html/body/main/ul[2]/li[1]', 'fig'],
    ['//li[2]', 'pear date'],
    ['(//li)[4]', 'fig'],
    ['//ul/li[last()]', 'plum date'],
    ['//li[@class="item"]', 'apple plum'],
    ['//li[contains(@class, "sold")]/button', 'buy-pear'],
    ['//*[contains(concat(" ", normalize-space(@class), " "), " wide ")]', 'fresh'],
    ['//b[text()="Pear"]/..', 'pear'],
    ['//h1[normalize-space()="Fruit shop"]', 'title'],
    ['//h1[text()="Fruit shop"]', ''],
    ['//li[b="Apple" or @hidden]', 'apple plum'],
    ['//li[@class and not(@hidden)]', 'apple pear'],
    ['//b[.="Pear"]/following-sibling::button', 'buy-pear'],
    ['//*[@id="plum"]/preceding-sibling::li[1]', 'pear'],
    ['//*[@id="in"]/ancestor::*[2]', 'form'],
    ['//h2 | //h1', 'title sub'],
    ['#dried >> //li', 'fig date'],
    ['#apple-name >> ..', 'apple'],
  ],
  text: [
    ['text=fruit SHOP', 'title'],
    ['text=Apple', 'apple-name'],
    ['text="Log"', 'login'],
    ['text="log"', ''],
    ['"Fig"', 'fig'],
    ['text=/^log\\s+in$/i', 'login'],
    ['text=Send order', 'send'],
    ['#pear >> text=Buy', 'buy-pear'],
    ['#fig >> text=Fig', 'fig'],
    ['*css=li >> text=Pear', 'pear'],
  ],
  'shadow DOM': [
    ['x-card p', 'inner'],
    ['x-card > p', 'inner'],
    ['x-card span', 'light'],
    ['text=Details', 'inner'],
    ['x-card:has-text("Details")', 'card'],
    ['//p', ''],
  ],
};

describe.each(Object.entries(SELECTORS))('%s', (_, table) => {
  test.each(table)('%s finds "%s"', (selector, expected) => {
    expect(ids(`locator(${printString(selector)})`)).toBe(expected);
  });
});

const CHAINS = {
  getBy: [
    ["getByRole('button', { name: 'buy' })", 'buy-apple buy-pear'],
    ["getByRole('button', { name: 'buy', exact: true })", ''],
    ["getByRole('button', { name: 'Buy', includeHidden: true })", 'buy-apple buy-pear buy-plum'],
    ["getByRole('button', { name: /^send/i })", 'send'],
    ["getByRole('button', { disabled: true })", 'buy-pear'],
    ["getByRole('button', { pressed: true })", 'login'],
    ["getByRole('checkbox', { checked: false })", 'news'],
    ["getByRole('heading', { level: 2 })", 'sub'],
    ["getByRole('textbox', { name: 'E-mail' })", 'mail'],
    ["getByText('log in')", 'login'],
    ["getByText('Log', { exact: true })", ''],
    ["getByText(' Fruit shop ', { exact: true })", 'title'],
    ["getByText('Plum')", 'plum-name'],
    ["getByLabel('e-mail')", 'mail'],
    ["getByLabel('Terms', { exact: true })", 'terms'],
    ["getByLabel('Newsletter')", 'news'],
    ["getByPlaceholder('NAME@')", 'mail'],
    ["getByAltText('logo')", 'logo'],
    ["getByTitle('home', { exact: true })", ''],
    ["getByTestId('app')", ''],
    ['getByTestId(/^app/)', 'apple'],
  ],
  filters: [
    ["locator('li', { hasText: 'pear' })", 'pear'],
    ["locator('.item').filter({ hasNotText: /Pear/ })", 'apple plum'],
    ["locator('li').filter({ has: page.getByRole('button') })", 'apple pear'],
    ["locator('li').filter({ has: page.locator('ul b') })", ''],
    ["locator('li').filter({ hasNot: page.locator('b') })", 'fig date'],
    ["locator('.item').filter({ visible: false })", 'plum'],
    ["locator('ul').locator('li').first()", 'apple'],
    ["locator('ul').last().locator('li').nth(1)", 'date'],
    ["locator('li').nth(9)", ''],
    ["locator('#fresh').locator('> li.sold')", 'pear'],
    ["locator('#fresh').locator(':scope.wide')", 'fresh'],
    ["locator('#dried').locator(page.getByText('Date'))", 'date'],
    ["getByRole('button').and(page.locator('[disabled]'))", 'buy-pear'],
    ["locator('#fig').or(page.locator('h1'))", 'title fig'],
    ["locator('#fig').describe('the first dried fruit')", 'fig'],
  ],
  frames: [
    ["getByText('Pay')", ''],
    ["frameLocator('#pay').getByRole('button')", 'framed'],
    ["locator('[name=pay]').contentFrame().locator('//button')", 'framed'],
    ["frameLocator('iframe').last().locator('button')", 'talk'],
    ["frameLocator('#pay').locator('p')", ''],
    ["frameLocator('#pay').frameLocator('#deep').getByText('Code')", 'deepest'],
    ["frameLocator('#pay').owner()", 'pay'],
  ],
};

describe.each(Object.entries(CHAINS))('%s', (_, table) => {
  test.each(table)('%s finds "%s"', (code, expected) => {
    expect(ids(code)).toBe(expected);
  });
});

test("getByTestId reads the project's own attribute, and no other", () => {
  expect([ids("getByTestId('first')", 'data-qa'), ids("getByTestId('apple')", 'data-qa')]).toEqual(['apple', '']);
});

test.each(['button:right-of(#title)', 'tag=button', 'li[', '//li[position() mod 2 = 0]', ':nth-match(li, 2)'])(
  '%s is left to the browser',
  (selector) => {
    expect(isOpaque(compileLocator([{ method: 'locator', arg: selector }]))).toBe(true);
  },
);
