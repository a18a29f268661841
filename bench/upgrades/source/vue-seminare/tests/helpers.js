export const seminar = (page, id) => page.locator(`#seminar-${id}`);

export const buchung = (page, titel) => page.getByRole('row', { name: titel });

export async function oeffneAnmeldung(page) {
  await page.goto('/');
  await seminar(page, 'k12').getByRole('button', { name: 'Jetzt buchen' }).click(); // @1
  return page.getByRole('dialog');
}

export async function oeffneBuchungen(page) {
  await page.goto('/');
  await page.getByRole('link', { name: 'Meine Buchungen' }).click(); // @2
}
