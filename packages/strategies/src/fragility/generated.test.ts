import { expect, test } from 'vitest';
import { isGeneratedClass, isGeneratedId, stablePart } from './generated';
import { isUtilityClass } from './utility';

const words = (text: string) => text.trim().split(/\s+/);

test('classes that tools make up are generated', () => {
  const names = words(`css-1x2y3z css-qbdosj-Input css-0 jss12 sc-bdVaJa sc-1a2b3c-0 Title-sc-1x2y3z-0 makeStyles-root-3
    ng-tns-c12-3 svelte-xyz123 Button_root__a1B2c Home_main__nLjiQ _title_1x2y3_12 block--elem---3aAZY jsx-1234567
    page-module__E0kJGG__main styles__card___2xKdP _3fK9a2 kZxYqW go2072408551 m_77c9d27d`);
  expect(names.filter((name) => !isGeneratedClass(name))).toEqual([]);
});

test('classes that people write are not', () => {
  const names = words(`btn btn-primary card__title card__subTitle card--active menu__item--level2 MuiButton-root
    MuiTypography-h6 MuiTypography-body1 col-md-6 text-2xl h1 select2-container i18n-label a11yHidden isOpen css-grid
    sc-header svelte-select step2 grid__col-12 icon--24x24 nav__item-a toDoList oauth2Login facade top_nav__items myAPIKey w3-bar`);
  expect(names.filter(isGeneratedClass)).toEqual([]);
});

test('ids from counters, hashes and useId are generated', () => {
  const ids = words(`:r1: «r1» _r_1a_ mui-123 ember123 radix-:r0: headlessui-menu-button-1 react-select-2-input
    550e8400-e29b-41d4-a716-446655440000 ion-input-3 mceu_0 :R2m:-form-item mat-option-12-label 42 field-a8f3c1`);
  expect(ids.filter((id) => !isGeneratedId(id))).toEqual([]);
});

test('ids that people write are not', () => {
  const ids = words('root submit-btn firstName address1 address-line2 oauth2 user_email main-h1 e2e-login identity');
  expect(ids.filter(isGeneratedId)).toEqual([]);
});

test.each([
  ['Button_root__a1B2c', 'Button_root__'],
  ['Button_root___a1B2', 'Button_root__'],
  ['block--elem---3aAZY', 'block--elem---'],
  ['_title_1x2y3_12', '_title_'],
  ['makeStyles-root-3', 'makeStyles-root-'],
  ['page-module__E0kJGG__main', '__main'],
  ['card__title', undefined],
  ['css-1x2y3z', undefined],
])('the stable part of %s is %s', (name, part) => expect(stablePart(name)).toBe(part));

test('utility classes are told from names that start the same way', () => {
  const utilities = words(`mt-4 px-2.5 -mx-1 w-1/2 w-[32px] md:flex text-sm text-red-500 bg-white/50 col-md-6 d-none
    justify-content-between items-center rounded-lg font-bold flex row ms-auto text-muted grid-cols-3 gap-x-2`);
  expect(utilities.filter((name) => !isUtilityClass(name))).toEqual([]);
  expect(
    words('text-editor top-bar order-summary btn-primary p-button row-actions items-list').filter(isUtilityClass),
  ).toEqual([]);
});
