import type { IncomingMessage } from 'node:http';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Project, Result } from './support';
import { findingsOf, page, stage, verdictsOf } from './support/situations';

const projects = [
  { name: 'desktop' },
  { name: 'phone', use: { viewport: { width: 390, height: 700 }, isMobile: true, locale: 'de-DE' } },
];

/** The phone gets the page in German. */
const either = (desktop: string, phone: string) => (request: IncomingMessage) =>
  page(request.headers['accept-language']?.startsWith('de') ? phone : desktop);
const translated = (html: (say: (english: string, german: string) => string) => string) =>
  either(
    html((english) => english),
    html((_, german) => german),
  );
const form = (suffix: string) =>
  translated(
    (say) => `<form onsubmit="return false">
      <label>${say('Town', 'Stadt')} <input id="town${suffix}" name="town"></label>
      <button id="send${suffix}" type="button" onclick="this.after(document.querySelector('template').content)">${say('Send', 'Abschicken')}</button>
      <template><a id="receipt${suffix}" href="#receipt">${say('Receipt', 'Beleg')}</a></template></form>`,
  );

describe('a suite with a desktop project in English and a phone in German', () => {
  let project: Project;
  let original: Record<string, string>;
  let offline: Result;
  let healed: Result;

  beforeAll(async () => {
    const staged = await stage(
      {
        alike: {
          before: form(''),
          after: form('-v2'),
          steps: `
            await page.locator('#town').fill('Oslo');
            await page.locator('#send').click();
            await page.locator('#receipt').click();`,
        },
        lagging: {
          before: either('<button id="pay-btn">Pay now</button>', '<a href="#" id="pay-btn">Bezahlen</a>'),
          after: either('<button id="pay-button">Pay now</button>', '<a href="#" id="pay-btn">Bezahlen</a>'),
          steps: `await page.locator('#pay-btn').click();`,
        },
        apart: {
          before: either('<button id="print-btn">Print</button>', '<a href="#" id="print-btn">Drucken</a>'),
          after: either('<button id="print-button">Print</button>', '<a href="#" id="print-link">Drucken</a>'),
          steps: `await page.locator('#print-btn').click();`,
        },
        dropped: {
          before: either('<button id="export-btn">Export</button>', '<button id="export-btn">Ausgeben</button>'),
          after: either('<button id="export-button">Export</button>', ''),
          steps: `await page.locator('#export-btn').click();`,
        },
      },
      { config: { projects } },
    );
    ({ project } = staged);
    original = project.sources();
    await staged.redesign();
    offline = await project.pwHeal(['heal', '--json', '--offline']);
    healed = await project.pwHeal(['heal', '--json', '--apply']);
  });

  test('each definition gets one repair that holds in both, even behind another break', () => {
    expect(verdictsOf(healed, 'alike')).toEqual(Array(3).fill('applied no_match'));
    for (const { tests, reasons } of findingsOf(healed, 'alike')) {
      expect(tests.map(({ project }) => project).sort()).toEqual(['desktop', 'phone']);
      expect(reasons.join()).not.toContain('does not hold');
    }
  });

  test.each([
    ['lagging', 'The definition is still right for "lagging" [phone], and no one locator suits both.'],
    ['apart', '"apart" [phone] shares the definition and needs a different repair.'],
  ])('when no locator suits both, nothing is edited, and the finding names the project: %s', (name, reason) => {
    expect(findingsOf(healed, name)).toMatchObject([{ status: 'manual', reasons: expect.arrayContaining([reason]) }]);
    expect(project.read(`${name}.spec.ts`)).toBe(original[`${name}.spec.ts`]);
  });

  test('offline, the baseline of a project that passes keeps a repair from being listed', () => {
    expect(findingsOf(offline, 'lagging')).toMatchObject([
      {
        status: 'manual',
        reasons: expect.arrayContaining([expect.stringContaining('still right for "lagging" [phone]')]),
      },
    ]);
    expect(verdictsOf(offline, 'alike')).toEqual(['unverified no_match']);
  });

  test('an element that one project has lost stays red there, and the repair for the other says so', () => {
    expect(findingsOf(healed, 'dropped')).toMatchObject([
      {
        status: 'applied',
        reasons: expect.arrayContaining(['It does not hold in [phone], where the step still fails.']),
      },
      { status: 'unrepaired', diagnosis: 'element_gone', tests: [{ project: 'phone' }] },
    ]);
  });
});
