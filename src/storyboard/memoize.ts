/**
 * Remembers a result for as long as its argument lives. Edits share what they do not touch, so
 * work memoised on a scene or an element is only redone for the one that changed.
 */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Value;
  };
}
