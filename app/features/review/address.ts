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
    // A sandboxed preview forbids it, and then has no address to link to either.
  }
}

/** What review mode keeps in the address, all unset. */
export const NO_PLACE = {
  storyboard: undefined,
  scene: undefined,
  flow: undefined,
  view: undefined,
};
