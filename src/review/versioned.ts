import type { ZodMiniType } from 'zod/mini';
import { InputError } from '../base/input-error';
import { checkDepth } from '../project/notes/notes-file';
import { fileNameOf, stemOf } from '../project/paths';
import type { Project } from '../project/project';

/** JSON that starts by saying what it is: `{ "format": "sceneway-comments", "version": 1 }`. */
export interface Format<Content> {
  readonly name: string;
  /** The version that is written. The schema has to fit the earlier ones too. */
  readonly version: number;
  /** What users call it. */
  readonly noun: string;
  readonly schema: ZodMiniType<Content>;
}

export function writeVersioned<Content extends object>(
  { name, version }: Format<Content>,
  content: Content,
  indent = 0,
): string {
  return JSON.stringify({ format: name, version, ...content }, null, indent);
}

export function parseVersioned<Content>(
  { name, version, noun, schema }: Format<Content>,
  json: string,
): Content {
  const stored = parseJson(json, noun);
  if (stored?.format !== name) throw new InputError(`This is not a Sceneway ${noun}.`);
  if (typeof stored.version !== 'number' || stored.version < 1)
    throw new InputError(`The ${noun} is damaged at version. Ask for it again.`);
  if (stored.version > version) {
    throw new InputError(
      `The ${noun} has version ${stored.version}, and this Sceneway reads version ${version}. Update Sceneway to open it.`,
    );
  }
  checkDepth(stored, 1);
  const issue = schema.safeParse(stored).error?.issues[0];
  if (issue)
    throw new InputError(`The ${noun} is damaged at ${issue.path.join('.')}. Ask for it again.`);
  // It is only checked, never rebuilt: that would drop keys such as `__proto__`.
  return stored as Content;
}

function parseJson(json: string, noun: string): { format?: unknown; version?: unknown } | null {
  try {
    return JSON.parse(json) as object;
  } catch {
    throw new InputError(
      `The ${noun} is damaged or cut off: it is not valid JSON. Ask for it again.`,
    );
  }
}

/** A project's bare name: its folder's, zip's or storyboard's, or the title that it was shared under. */
export function titleOf({ name }: Project): string {
  return fileNameOf(name).replace(/\.(zip|storyboard)$/i, '') || 'Storyboard';
}

/** The title of an export of the storyboard at `path`. It never reveals the project's folder name. */
export function sharedTitle(path: string, chosen = ''): string {
  return chosen.trim() || stemOf(path);
}
