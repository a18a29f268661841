/** Runs in the report's page. It is serialised, so it can use nothing from outside its own body. */
export function startReport(): void {
  const all = <T extends HTMLElement>(selector: string): T[] => [...document.querySelectorAll<T>(selector)];
  const one = (selector: string): HTMLElement | null => document.querySelector(selector);

  const THEME_KEY = 'pw-heal-theme';
  const { dataset: page } = document.documentElement;
  const form = document.querySelector('form');
  const search = document.querySelector('input');
  const clear = document.querySelector<HTMLButtonElement>('#clear');
  const selects = all<HTMLSelectElement>('select');
  const tiles = all('.tiles button');
  const locators = all('.broken button');
  const findings = all<HTMLDetailsElement>('.finding');
  const texts = findings.map((finding) => finding.textContent.toLowerCase());

  const isPressed = (button: HTMLElement): boolean => button.getAttribute('aria-pressed') === 'true';
  const press = (button: HTMLElement, pressed: boolean): void => button.setAttribute('aria-pressed', String(pressed));
  const visible = (): HTMLDetailsElement[] => findings.filter((finding) => !finding.hidden);

  function filter(): void {
    const words = search?.value.toLowerCase().match(/\S+/g) ?? [];
    const outcomes = tiles.filter(isPressed).map((tile) => tile.dataset.outcome);
    const definition = locators.find(isPressed)?.dataset.definition;
    const chosen = selects.filter((select) => select.value !== '');
    findings.forEach((finding, index) => {
      const { dataset } = finding;
      finding.hidden = !(
        (outcomes.length === 0 || outcomes.includes(dataset.outcome)) &&
        (definition === undefined || definition === dataset.definition) &&
        chosen.every((select) => dataset[select.name] === select.value) &&
        words.every((word) => texts[index]?.includes(word))
      );
    });
    const isFiltered = words.length + outcomes.length + chosen.length > 0 || definition !== undefined;
    const shown = visible().length;
    const total = `${findings.length} finding${findings.length === 1 ? '' : 's'}`;
    one('#shown')?.replaceChildren(isFiltered ? `${shown} of ${total}` : total);
    one('#none')?.toggleAttribute('hidden', shown > 0);
    clear?.toggleAttribute('disabled', !isFiltered);
  }

  function clearFilters(): void {
    form?.reset();
    for (const button of [...tiles, ...locators]) press(button, false);
    filter();
  }

  function move(step: 1 | -1): void {
    const rows = visible();
    const current = rows.findIndex((row) => row.contains(document.activeElement));
    const summary = rows[Math.min(rows.length - 1, Math.max(0, current + step))]?.querySelector('summary');
    summary?.focus({ preventScroll: true });
    summary?.scrollIntoView({ block: 'nearest' });
  }

  function toggleAll(): void {
    const open = visible().some((finding) => !finding.open);
    for (const finding of visible()) finding.open = open;
  }

  function switchTheme(): void {
    const isDark = page.theme ? page.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    const theme = isDark ? 'light' : 'dark';
    page.theme = theme;
    withStorage((storage) => storage.setItem(THEME_KEY, theme));
  }

  function withStorage(use: (storage: Storage) => void): void {
    try {
      use(localStorage);
    } catch {
      // Sandboxed artifact viewers deny storage. The theme then lasts until the page is closed.
    }
  }

  const KEYS: Record<string, () => void> = {
    j: () => move(1),
    k: () => move(-1),
    e: toggleAll,
    t: switchTheme,
    '/': () => search?.focus(),
    Escape: clearFilters,
  };

  document.addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
    const action = KEYS[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || (isTyping && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.target === search) search?.blur();
    action();
  });
  form?.addEventListener('input', filter);
  form?.addEventListener('submit', (event) => event.preventDefault());
  search?.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    move(1);
  });
  clear?.addEventListener('click', clearFilters);
  one('#theme')?.addEventListener('click', switchTheme);
  for (const tile of tiles)
    tile.addEventListener('click', () => {
      press(tile, !isPressed(tile));
      filter();
    });
  for (const locator of locators)
    locator.addEventListener('click', () => {
      const pressed = !isPressed(locator);
      clearFilters();
      press(locator, pressed);
      filter();
    });
  for (const zoom of all('.zoom')) zoom.addEventListener('click', () => press(zoom, !isPressed(zoom)));

  const localTime = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  for (const time of all<HTMLTimeElement>('time')) time.textContent = localTime.format(new Date(time.dateTime));
  withStorage((storage) => {
    const theme = storage.getItem(THEME_KEY);
    if (theme) page.theme = theme;
  });
}
