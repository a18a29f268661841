import { expect, test } from 'vitest';
import { compareText, compareWords } from './compare';
import { nameWords } from './words';

test.each([
  ['Save changes', 'SAVE CHANGES!', 'same'],
  ['Sign in', 'Log in', 'same'],
  ['Add to cart', 'Add to your basket', 'same'],
  ['E-mail address', 'Email', 'same'],
  ['Rows deleted', 'Row deleted', 'same'],
  ['2 Revisions', 'Revisions (2)', 'same'],
  ['$1,200.50', '$1200.5', 'same'],
  ['Submit order', 'Place order', 'paraphrased'],
  ['Organise files', 'Organize files', 'paraphrased'],
  ['Save', 'Save draft', 'extended'],
  ['Änderungen speichern', 'Speichern', 'shortened'],
  ['Export CSV', 'Export PDF', 'reworded'],
  ['Checkout', 'Privacy', 'unrelated'],
  ['保存', '削除', 'unrelated'],
  ['', 'Save', 'unrelated'],
])('"%s" to "%s" is %s, with no conflict', (before, after, relation) => {
  const { similarity: _, ...rest } = compareText(before, after);
  expect(rest).toEqual({ relation });
});

test.each([
  ['Total $56.00', 'Total $60.00', 'a different number'],
  ['Total $56.00', 'Total €56.00', 'a different number'],
  ['Balance 20', 'Balance -20', 'a different number'],
  ['Balance $20', 'Balance -$20', 'a different number'],
  ['Page 1 of 2', 'Page 2 of 1', 'a different number'],
  ['Invoice sent', 'Invoice not sent', 'a negation'],
  ['You can edit this', "You can't edit this", 'a negation'],
  ['No results', 'Results', 'a negation'],
  ['Sign in', 'Sign out', 'an opposite'],
  ['Import CSV', 'Export CSV', 'an opposite'],
  ['Subscribe', 'Unsubscribe', 'an opposite'],
  ['Lock profile', 'Unlock profile', 'an opposite'],
  ['Turn on', 'Turn off', 'an opposite'],
  ['Upload finished', 'Upload failed', 'a failure'],
])('"%s" to "%s" is %s', (before, after, conflict) => {
  expect(compareText(before, after).conflict).toBe(conflict);
});

test.each([
  ['submit-btn', 'submitButton'],
  ['coupon_code', 'CouponCode'],
  ['checkout.sign-in', 'checkoutLogin'],
  ['exportCSVFile', 'export-csv-file'],
])('the names %s and %s have the same words', (before, after) => {
  expect(compareWords(nameWords(before), nameWords(after)).relation).toBe('same');
});

test('the more words are kept, the more similar two texts are', () => {
  const scores = ['Download monthly sales report', 'Download sales report', 'Download report', 'Privacy'].map(
    (text) => compareText('Download monthly sales report', text).similarity,
  );
  expect(scores).toEqual([...new Set(scores)].sort((a, b) => b - a));
});
