import type * as z from 'zod/mini';

// Web storage may be blocked or full. Even naming it throws then, so it goes by its name here.

type Area = 'localStorage' | 'sessionStorage';

export function readStored(area: Area, key: string): string | undefined {
  return attempt(() => window[area].getItem(key)) ?? undefined;
}

/** Undefined also when what is stored has another shape. */
export function readStoredJson<Value>(
  area: Area,
  key: string,
  shape: z.ZodMiniType<Value>,
): Value | undefined {
  return attempt(() => shape.parse(JSON.parse(readStored(area, key) ?? '')));
}

/** An empty text removes the entry. Says whether that worked. */
export function store(area: Area, key: string, text: string): boolean {
  const isStored = attempt(() => {
    if (text) window[area].setItem(key, text);
    else window[area].removeItem(key);
    return true;
  });
  return isStored ?? false;
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
