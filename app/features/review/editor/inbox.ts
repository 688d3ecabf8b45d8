import { storedText } from '../stored-text';

/**
 * Links whose comments are not imported yet, one per line. A link opens in a new tab, so they are
 * stored where the tab with the project can see them.
 */
const inbox = storedText('sceneway.comment-inbox.v1');

const linksIn = (text: string): string[] => text.split('\n').filter(Boolean);

export function useInbox(): string[] {
  return linksIn(inbox.use());
}

export function addToInbox(link: string): void {
  inbox.set([...new Set([...linksIn(inbox.get()), link.replaceAll('\n', '')])].join('\n'));
}

export function removeFromInbox(link: string): void {
  inbox.set(
    linksIn(inbox.get())
      .filter((other) => other !== link)
      .join('\n'),
  );
}
