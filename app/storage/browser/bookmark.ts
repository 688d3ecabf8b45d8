import * as z from 'zod/mini';
import { CODECS } from '../../../src/xml/charsets';
import type { Contents } from './envelope';

const KEY = 'sceneway.bookmark.v1';

const schema = z.object({
  /** The stored document, or nothing on the start screen. */
  id: z.optional(z.string()),
  path: z.optional(z.string()),
  /** The `sceneway open` that this tab has already shown. */
  token: z.optional(z.string()),
  /** Edits that IndexedDB had no time to take as the page went: it cannot be waited for then. */
  rescued: z.optional(
    z.object({
      revision: z.number(),
      files: z.array(z.tuple([z.string(), z.nullable(z.string())])),
    }),
  ),
});

/** What a tab had open. */
export type Bookmark = z.infer<typeof schema>;

/** This tab's own, from before a reload. */
export function tabBookmark(): Bookmark | undefined {
  return read(() => sessionStorage);
}

/** That of the tab which was used last, even if it has been closed or killed. */
export function lastBookmark(): Bookmark | undefined {
  return read(() => localStorage);
}

export function setBookmark(bookmark: Bookmark): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(bookmark));
    localStorage.setItem(KEY, JSON.stringify({ id: bookmark.id, path: bookmark.path }));
  } catch {
    // Blocked or full: the list of recent documents is the way back.
  }
}

export function packRescued(revision: number, contents: Contents): Bookmark['rescued'] {
  return {
    revision,
    files: [...contents].map(([path, bytes]) => [
      path,
      bytes ? CODECS['Latin-1'].decode(bytes).text : null,
    ]),
  };
}

export function unpackRescued({ rescued }: Bookmark): Contents {
  return new Map(
    rescued?.files.map(([path, text]) => [
      path,
      text === null ? undefined : CODECS['Latin-1'].encode(text),
    ]),
  );
}

function read(storage: () => Storage): Bookmark | undefined {
  try {
    return schema.safeParse(JSON.parse(storage().getItem(KEY) ?? '')).data;
  } catch {
    return undefined;
  }
}
