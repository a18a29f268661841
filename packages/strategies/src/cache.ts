interface Cache<Key, Result> {
  has: (key: Key) => boolean;
  get: (key: Key) => Result | undefined;
  set: (key: Key, to: Result) => unknown;
}

/** What a Map or a WeakMap holds for the key, computed on first use. An undefined result is kept too. */
export function remember<Key, Result>(cache: Cache<Key, Result>, key: Key, compute: () => Result): Result {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Result;
  const result = compute();
  cache.set(key, result);
  return result;
}

const NOTHING = Symbol();
let slots = 0;

/** Caches a fact about an element, a page or any other object for as long as that lives. */
export function memo<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  let slot = -1;
  const cache = new WeakMap<K, { value: V }>();
  return (key) => {
    // Elements are many, and a WeakMap entry for each fact about each would keep the garbage collector busy.
    if (slot < 0 && 'facts' in key) slot = slots++;
    if (slot >= 0) {
      const { facts } = key as { facts: unknown[] };
      const known = facts[slot] ?? (facts[slot] = compute(key) ?? NOTHING);
      return (known === NOTHING ? undefined : known) as V;
    }
    let entry = cache.get(key);
    if (!entry) cache.set(key, (entry = { value: compute(key) }));
    return entry.value;
  };
}

/** The `facts` of an element or a fingerprint. An array that grew slot by slot would be copied many times over. */
export function roomForFacts(): unknown[] {
  return new Array<unknown>(slots);
}

const MOST_CACHED = 200_000;

/** Caches by string. Pages repeat their classes and labels endlessly. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const cache = new Map<string, T>();
  return (text) => {
    let known = cache.get(text);
    if (known === undefined) {
      if (cache.size > MOST_CACHED) cache.clear();
      cache.set(text, (known = compute(text)));
    }
    return known;
  };
}
