// `check` has to call a selector invalid exactly when Playwright throws on it.
import { chromium } from '@playwright/test';
import { expect, inject, test } from 'vitest';
import { splitSelector } from '../packages/strategies/src/locator/selector';
import { isValidPart } from '../packages/strategies/src/locator/validity';
import { CHROMIUM_ARGS } from '../scripts/lib/chromium.mjs';

const SELECTORS = String.raw`
li ¦ * ¦ #a ¦ .a.b ¦ a.b#c[d] ¦ my-tag ¦ .é ¦ .-a ¦ .--a ¦ ._1 ¦ .md\:flex ¦ #\31 23 ¦ .w-1\/2 ¦ LI ¦ li /* c */ a
#123 ¦ .1a ¦ #-1 ¦ . ¦ # ¦ li. ¦ ..a ¦ .md:flex ¦ .w-1/2 ¦ #a.b[ ¦ 1a ¦ li* ¦ a@b ¦ li; ¦ li { ¦ $a ¦ a!b ¦ .w-[3px] ¦ li) ¦ (li)
ul li ¦ ul > li ¦ ul>li ¦ li + li ¦ li ~ li ¦ > html ¦ li, a ¦ li , a ¦ ul > ¦ ul > > li ¦ li, ¦ , li ¦ li,, a ¦ li < ul ¦ ul >>> li
[href] ¦ [ href ] ¦ [href="/foo"] ¦ [href='/foo'] ¦ [a=b] ¦ [a=b-c] ¦ [a^="b"] ¦ [a$=b] ¦ [a*=b] ¦ [a~=b] ¦ [a|=b] ¦ [a="b" i] ¦ [a = "b"] ¦ [a="]"] ¦ [a="\""] ¦ [a=""] ¦ [a\:b]
a[href=/foo] ¦ [a=1] ¦ [a=b c] ¦ [a=b.c] ¦ [a!="b"] ¦ [a=] ¦ [] ¦ [a="b] ¦ [a=="b"] ¦ [@a="b"] ¦ [1] ¦ li[2] ¦ [a:b] ¦ [a="b"]] ¦ [a="b"]li ¦ [a=#b] ¦ [a="b" and c="d"]
li:first-child ¦ li:last-of-type ¦ li:only-child ¦ a:hover ¦ a:focus-visible ¦ :root ¦ :scope ¦ input:checked ¦ input:read-only ¦ li:empty ¦ a:any-link ¦ LI:FIRST-CHILD ¦ li:before ¦ input:-webkit-autofill ¦ :lang(en) ¦ :dir(ltr)
li:first ¦ li:last ¦ li:even ¦ li:eq(1) ¦ li:gt(0) ¦ div:contains("x") ¦ :input ¦ :button ¦ li:hidden ¦ option:selected ¦ li:parent ¦ li::before ¦ li: ¦ li:hover() ¦ li:nth(1) ¦ li:has-class("a") ¦ li:hasText("a")
li:nth-child(2) ¦ li:nth-child(2n+1) ¦ li:nth-child( 2n + 1 ) ¦ li:nth-child(odd) ¦ li:nth-child(-n+3) ¦ li:nth-last-of-type(n) ¦ li:nth-child(2 of .a) ¦ li:nth-child() ¦ li:nth-child(a) ¦ li:nth-child(1.5) ¦ li:nth-child ¦ li:nth-child(2 ¦ li:nth-of-type(last)
li:not(.a) ¦ li:not(.a, .b) ¦ ul:has(> li) ¦ ul:has(li:has(a)) ¦ :is(li, a) ¦ :where(ul li) ¦ li:not(:visible) ¦ li:has(+ li) ¦ li:not() ¦ li:not(:first) ¦ ul:has(#1) ¦ li:has( ¦ li:not("a")
li:visible ¦ li:has-text("x") ¦ li:has-text('x') ¦ :text("x") ¦ :text-is("x") ¦ :text-matches("x") ¦ :text-matches("x", "i") ¦ li:has-text("a)b") ¦ li:has-text(x) ¦ li:has-text() ¦ li:has-text(/x/) ¦ li:text("a", "b") ¦ li:has-text ¦ li:has-text("x"
:nth-match(li, 2) ¦ :nth-match(:text("x"), 1) ¦ :nth-match(li, a, 2) ¦ :nth-match(li) ¦ :nth-match(li, 0) ¦ li:right-of(a) ¦ li:near(a, 50) ¦ li:below(:text("x")) ¦ li:near()
css=li ¦ css=li:first ¦ *css=ul >> li ¦ ul >> li ¦ ul >> nth=0 ¦ li >> visible=true ¦ ul >> ¦ >> li ¦ ul >> #1 ¦ id=123 ¦ data-testid=a b
text=x ¦ text=a ( ¦ text="x" ¦ "x" ¦ text=/x/i ¦ text=/(/ ¦ role=button ¦ role=button[name="a]"] ¦ role=heading[level=2][include-hidden] ¦ role=button[name=/x/i] ¦ role=button[title="x"] ¦ role=button[name="x" ¦ role=
//li ¦ .. ¦ (//li)[2] ¦ xpath=/html/body ¦ xpath=.//a ¦ //li[contains(., "a(")] ¦ //li[last()] ¦ //li[normalize-space()="x" and (@a or @b)] ¦ //li/following-sibling::li ¦ //li | //a ¦ //*[@id='a']
/html/body ¦ .//li ¦ //li[ ¦ //li[@a="b] ¦ // ¦ //li[ends-with(., "x")] ¦ //li[lower-case(.)="x"] ¦ //li/ ¦ //li[@a=="b"] ¦ xpath=`
  .trim()
  .split(/ ¦ |\n/);

test('each selector is valid here exactly when Playwright takes it', async () => {
  const browser = await chromium.launch({ executablePath: inject('chromium'), args: CHROMIUM_ARGS });
  try {
    const page = await browser.newPage();
    // Playwright reads a part of a selector only when there is an element to try it on.
    await page.setContent(
      '<ul><li><a href="/">x</a><li>x</ul><div>x</div><input><select><option></select><p class="md w-1">',
    );
    const taken: boolean[] = [];
    for (const selector of SELECTORS)
      taken.push(
        await page
          .locator(selector)
          .count()
          .then(
            () => true,
            () => false,
          ),
      );
    const ours = SELECTORS.map((selector) => splitSelector(selector).every(isValidPart));
    expect(
      SELECTORS.flatMap((selector, i) =>
        ours[i] === taken[i] ? [] : `${selector} is ${taken[i] ? 'valid' : 'invalid'}`,
      ),
    ).toEqual([]);
    expect(Math.min(taken.filter(Boolean).length, taken.filter((is) => !is).length)).toBeGreaterThan(80);
  } finally {
    await browser.close();
  }
});
