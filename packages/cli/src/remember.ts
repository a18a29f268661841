interface Cache<Key, Result> {
  has: (key: Key) => boolean;
  get: (key: Key) => Result | undefined;
  set: (key: Key, to: Result) => unknown;
}

/** What a Map or a WeakMap holds for the key, computed on first use. An undefined result is kept too. */
export function remember<Key, Result>(cache: Cache<Key, Result>, key: Key, compute: () => Result): Result {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Result;
}
