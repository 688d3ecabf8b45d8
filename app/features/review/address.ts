/** The address's fragment, as keys and values. */
export function addressParts(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

/** Changes the fragment without a step in the browser's history. `undefined` removes a key. */
export function changeAddress(changes: Readonly<Record<string, string | undefined>>): void {
  const parts = addressParts();
  for (const [key, value] of Object.entries(changes)) {
    parts.delete(key);
    if (value !== undefined) parts.append(key, value);
  }
  const address = new URL(location.href);
  address.hash = parts.toString();
  try {
    history.replaceState(null, '', address);
  } catch {
    // A sandboxed preview forbids changing the address, and has none to link to anyway.
  }
}

/** The keys that review mode keeps in the address, each set to undefined. */
export const NO_PLACE = {
  storyboard: undefined,
  scene: undefined,
  flow: undefined,
  view: undefined,
};
