type Memoized<Key, Value> = (key: Key) => Value;

const forgettableResults: WeakMap<object, unknown>[] = [];

/**
 * Remembers a result for as long as its argument lives. Edits share what they do not touch, so
 * work memoised on a scene or an element is only redone for the one that changed.
 */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
  results = new WeakMap<Key, Value>(),
): Memoized<Key, Value> {
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Value;
  };
}

/**
 * `memoize` for large results whose argument an undo history keeps alive, such as a storyboard.
 * Only for the top level of a module, since the cache itself is never freed.
 */
export function memoizeForgettably<Key extends object, Value>(
  compute: (key: Key) => Value,
): Memoized<Key, Value> {
  const results = new WeakMap<Key, Value>();
  forgettableResults.push(results);
  return memoize(compute, results);
}

export function forget(key: object): void {
  for (const results of forgettableResults) results.delete(key);
}
