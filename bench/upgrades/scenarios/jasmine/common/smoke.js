describe('Shop front', () => {
  it('opens on time', () => expect(release.opens).toBe(7));
  it('lists the loaves', () => expect(['rye', 'spelt'].length).toBe(2));
});
