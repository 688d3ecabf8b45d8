import { storedText } from '../stored-text';

/** The published editor that links should open, when this one is not it. */
export const chosenSite = storedText('sceneway.share-site.v1');

/** This editor's address, without the query: under `sceneway open` that holds a secret. */
export function ownSite(): string {
  return location.origin + location.pathname;
}

export function isOnThisComputer(site: string): boolean {
  return /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(site).hostname);
}

/** What was typed as a site's address, if it is one. */
export function parseSite(typed: string): string | undefined {
  const text = typed.trim();
  try {
    const { protocol, origin, pathname } = new URL(text.includes('://') ? text : `https://${text}`);
    return /^https?:$/.test(protocol) && !/\s/.test(text) ? origin + pathname : undefined;
  } catch {
    return undefined;
  }
}
