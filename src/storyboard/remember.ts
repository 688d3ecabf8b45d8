import { memoize } from './memoize';

interface Entry<Value> {
  readonly inputs: readonly unknown[];
  readonly value: Value;
}

/** Like `memoize`, for work that also depends on other inputs. Keeps a key's last few results. */
export function remembering<Value>(
  kept: number,
): (key: object, inputs: readonly unknown[], compute: () => Value) => Value {
  const entriesOf = memoize((_key: object): Entry<Value>[] => []);
  return (key, inputs, compute) => {
    const entries = entriesOf(key);
    const known = entries.find((entry) => entry.inputs.every((input, at) => input === inputs[at]));
    if (known) return known.value;
    const value = compute();
    entries.unshift({ inputs, value });
    entries.length = Math.min(entries.length, kept);
    return value;
  };
}
