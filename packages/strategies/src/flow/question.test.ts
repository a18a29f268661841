import { expect, it } from 'vitest';
import { answerAmong, objectionTo } from './question';

const asking = (label, text) => ({
  statements: [text],
  action: [label],
  known: ['Order 1002', '$40'],
  record: 'Order 1002',
});

it.each([
  ['Publish', 'Publish this page?'],
  ['Archive', 'Are you sure?'],
  ['Delete', 'Delete order 1002? This action cannot be undone.'],
  ['Delete', "Are you sure? You won't be able to revert this!"],
  ['Remove', 'It will be permanently deleted and cannot be recovered. Remove it?'],
  ['Revoke', 'Revoke this key? Scripts that use it will lose access.'],
  ['Refund', 'Refund $40 for order 1002?'],
])('after "%s", "%s" is a plain question', (label, text) => {
  expect(objectionTo(asking(label, text))).toBeUndefined();
});

it.each([
  ['Publish', 'Publishing failed. Publish again?', 'reports a problem'],
  ['Delete', 'This order cannot be deleted.', 'reports a problem'],
  ['Send', 'This invoice has already been sent. Send it?', 'reports a problem'],
  ['Save', 'Someone else is editing. Save anyway?', 'reports a problem'],
  ['Publish', 'Publishing also emails your subscribers.', 'warns of more'],
  ['Archive', 'Archive it? The invoices will be deleted.', 'warns of more'],
  ['Delete', 'Delete the customer? Their invoices will be deleted.', 'warns of more'],
  ['Delete', 'Delete the project with 14 tasks?', 'warns of more'],
  ['Cancel order', 'Cancel the order? A fee applies.', 'warns of more'],
  ['Refund', 'Refund $400 for order 1002?', 'warns of more'],
  ['Publish', 'Would you recommend us to a friend?', 'something else'],
])('after "%s", "%s" is never clicked away: it %s', (label, text, why) => {
  expect(objectionTo(asking(label, text))).toContain(why);
});

it.each([
  ['Delete', ['Cancel', 'Delete'], 'Delete'],
  ['Delete', ['Close', 'No', 'Yes, delete it'], 'Yes, delete it'],
  ['Publish', ['Learn more', 'Not now', 'Confirm'], 'Confirm'],
  ['Cancel order', ['Keep order', 'Cancel order'], 'Cancel order'],
  ['Cancel order', ['Cancel', 'OK'], 'OK'],
  ['Publish', ['OK'], undefined],
  ['Export', ['Cancel', 'Export as PDF', 'Export as CSV'], undefined],
  ['Löschen', ['Abbrechen', 'Bestätigen'], undefined],
])('after "%s", the answer among %j is %s', (label, labels, answer) => {
  expect(labels[answerAmong(labels, asking(label, '')) ?? -1]).toBe(answer);
});
