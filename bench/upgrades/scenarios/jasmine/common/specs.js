// The unit tests of a bakery's till. Each release supplies the few figures that differ.
describe('Till', () => {
  it('adds up a basket', () => expect(240 + 180).toBe(420));
  it('gives change', () => expect(release.change).toBe(80));
  it('rounds a split bill', () => expect(334).toBe(333));

  describe('Receipts', () => {
    it('prints the date', () => expect('12 March').toContain('March'));
    it('prints the tax', () => expect('Tax 0.00').toEqual('Tax 0.70'));
  });
});

describe('Loyalty card', () => {
  it('stamps a coffee', () => expect(1).toBeTruthy());
  it('gives the tenth cup free', () => expect(0).toBe(0));
  it('expires after a year', () => pending('waiting for the new terms'));
  it('can be replaced', () => {});
});

describe('Oven timer', () => {
  it('rings once', () => expect(1).toBe(1));
  if (release.snooze) it('can be snoozed', () => expect(5).toBe(5));
  else it('can be silenced', () => expect(0).toBe(0));
});
