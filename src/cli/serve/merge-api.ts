import type { IncomingMessage } from 'node:http';
import type { Three } from '../../compare';
import { json, readBody } from './api';
import type { Reply } from './api';
import { Refusal } from './refusal';

/** One file that `sceneway mergetool` asks the page to merge. */
export interface ServedMerge {
  readonly name: string;
  readonly kind: 'storyboard' | 'notes';
  readonly versions: Three<Uint8Array>;
  /** The page hears of success only once this has written the result. */
  save(bytes: Uint8Array): Promise<void>;
  cancel(): void;
}

/** The page's half of this is `tool-server.ts` in the editor. */
export async function answerMergeApi(
  request: IncomingMessage,
  url: URL,
  merge: ServedMerge,
): Promise<Reply> {
  const { name, kind, versions } = merge;
  const file = (body: Uint8Array = new Uint8Array()): Reply => ({
    type: 'application/octet-stream',
    body,
  });
  switch (`${request.method} ${url.pathname}`) {
    case 'GET /api/merge':
      return json({ name, kind });
    case 'GET /api/merge/base':
      return file(versions.base);
    case 'GET /api/merge/ours':
      return file(versions.ours);
    case 'GET /api/merge/theirs':
      return file(versions.theirs);
    case 'PUT /api/merge':
      await merge.save(await readBody(request));
      return json(null);
    case 'DELETE /api/merge':
      merge.cancel();
      return json(null);
    default:
      throw new Refusal(404, 'No such request.');
  }
}
