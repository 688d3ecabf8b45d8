import { useMemo, useState } from 'react';
import * as z from 'zod/mini';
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
export function useChoices(versions: readonly string[]): RememberedChoices {
  const checksum = useMemo(() => checksumOf(versions), [versions]);
  const [choices, setChoices] = useState<Choices>(() => {
    const stored = readStoredJson('sessionStorage', KEY, schema);
    return new Map(stored?.checksum === checksum ? stored.choices : []);
  });
  return {
    choices,
    setChoices(next) {
      setChoices(next);
      store('sessionStorage', KEY, JSON.stringify({ checksum, choices: [...next] }));
    },
    forget: () => store('sessionStorage', KEY, ''),
  };
}

/** This is FNV-1a, because the browser's digests are asynchronous and a render cannot wait. */
function checksumOf(texts: readonly string[]): number {
  let sum = 0x811c9dc5;
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  }
  return sum;
}
