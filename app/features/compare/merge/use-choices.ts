import { useMemo, useState } from 'react';
import * as z from 'zod/mini';
import type { Side } from '../../../../src/compare';

export type Choices = ReadonlyMap<string, Side>;

interface RememberedChoices {
  readonly choices: Choices;
  setChoices(choices: Choices): void;
  /** For when the merge is over. */
  forget(): void;
}

const KEY = 'sceneway.merge-choices.v1';

const schema = z.object({
  checksum: z.number(),
  choices: z.array(z.tuple([z.string(), z.enum(['ours', 'theirs'])])),
});

/** The sides chosen so far. They outlast a reload, for the same versions and no others. */
export function useChoices(versions: readonly string[]): RememberedChoices {
  const checksum = useMemo(() => checksumOf(versions), [versions]);
  const [choices, setChoices] = useState<Choices>(() => {
    const stored = withStorage((storage) => schema.parse(JSON.parse(storage.getItem(KEY) ?? '')));
    return new Map(stored?.checksum === checksum ? stored.choices : []);
  });
  return {
    choices,
    setChoices(next) {
      setChoices(next);
      withStorage((storage) =>
        storage.setItem(KEY, JSON.stringify({ checksum, choices: [...next] })),
      );
    },
    forget: () => withStorage((storage) => storage.removeItem(KEY)),
  };
}

/** Storage may be empty, blocked or full. Choosing works without it. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

/** FNV-1a. The browser's own digests cannot be had while rendering. */
function checksumOf(texts: readonly string[]): number {
  let sum = 0x811c9dc5;
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  }
  return sum;
}
