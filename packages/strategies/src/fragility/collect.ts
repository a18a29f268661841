/** `flatMap` as a loop. The built-in is several times slower on short arrays, and a score takes some twenty of them. */
export function collect<Item, Found>(items: Item[], find: (item: Item) => Found[]): Found[] {
  const found: Found[] = [];
  for (const item of items) for (const one of find(item)) found.push(one);
  return found;
}
