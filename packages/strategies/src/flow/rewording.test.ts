import { expect, it } from 'vitest';
import { changeOfSense } from './rewording';

it.each([
  ['No orders yet', 'You have no orders'],
  ['Changes saved', 'Your changes have been saved'],
  ['Profile updated', 'Profile saved successfully'],
  ['No results found', 'Nothing matches your search'],
  ['Invitation sent to kit@example.test', 'We sent an invite to kit@example.test'],
  ['3 items in your cart', 'Your basket has 3 products'],
  ['Thanks, Kit!', 'Thank you, Kit.'],
  ['Sign in', 'Log in'],
])('"%s" may become "%s"', (before, after) => {
  expect(changeOfSense(before, after)).toBeUndefined();
});

it.each([
  ['Free returns for 30 days', 'Free returns for 3 days', 'a number'],
  ['Free returns for 30 days', 'Free returns for 30 weeks', 'a number'],
  ['Ships in two days', 'Ships in ten days', 'a number'],
  ['Total: $5', 'Total: €5', 'a number'],
  ['Order placed', 'Order 7 placed', 'a number'],
  ['Your order was sent', 'Your order was not sent', 'a negation'],
  ['You can edit this', "You can't edit this", 'a negation'],
  ['Assigned to Kit', 'Assigned to Sam', 'a name'],
  ['Welcome back, Kit', 'Welcome back', 'a name'],
  ['Payment received', 'Payment pending', 'an outcome'],
  ['Order shipped', 'Order on hold', 'an outcome'],
  ['Article saved', 'Article saved as a draft', 'an outcome'],
  ['Report exported', 'Report will be exported', 'an outcome'],
  ['Changes saved', 'Saving changes', 'an outcome'],
  ['Alerts are on', 'Alerts are off', 'an outcome'],
  ['Account active', 'Account inactive', 'an outcome'],
  ['In stock', 'Out of stock', 'an outcome'],
  ['No orders yet', 'No invoices yet', 'what it speaks of'],
  ['Kit joined', 'Sam joined', 'what it speaks of'],
  ['Invoice sent to the customer', 'Your invoice was sent to the accountant', 'what it speaks of'],
  ['Bestellung gespeichert', 'Bestellung gelöscht', 'what it speaks of'],
])('"%s" may not become "%s": %s differs', (before, after, what) => {
  expect(changeOfSense(before, after)).toContain(what);
});
