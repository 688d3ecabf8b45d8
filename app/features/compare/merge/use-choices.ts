import { useState } from 'react';
import * as z from 'zod/mini';
import { memoize } from '../../../../src/base';
import type { Side } from '../../../../src/compare';
import { readStoredJson, store } from '../../../ui/web-storage';

export type Choices = ReadonlyMap<string, Side>;

interface RememberedChoices {
  readonly choices: Choices;
  setChoices(choices: Choices): void;
  /** Removes the stored choices, once the merge is over. */
  forget(): void;
}

const KEY = 'sceneway.merge-choices.v1';

const schema = z.object({
  checksum: z.number(),
  choices: z.array(z.tuple([z.string(), z.enum(['ours', 'theirs'])])),
});

/** The sides chosen so far. They survive a reload, as long as the versions are the same. */
export function useChoices(versions: () => readonly string[]): RememberedChoices {
  // Large files take long to print and sum, so that waits until there is a choice to keep or find.
  const [choices, setChoices] = useState<Choices>(() => {
    const stored = readStoredJson('sessionStorage', KEY, schema);
    return new Map(stored && stored.checksum === checksumOf(versions) ? stored.choices : []);
  });
  return {
    choices,
    setChoices(next) {
      setChoices(next);
      const checksum = checksumOf(versions);
      store('sessionStorage', KEY, JSON.stringify({ checksum, choices: [...next] }));
    },
    forget: () => store('sessionStorage', KEY, ''),
  };
}

/** This is FNV-1a, because the browser's digests are asynchronous and a render cannot wait. */
const checksumOf = memoize((versions: () => readonly string[]): number => {
  let sum = 0x811c9dc5;
  for (const text of versions()) {
    for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  }
  return sum;
});
