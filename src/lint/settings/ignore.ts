import * as z from 'zod/mini';
import { groupBy } from '../../base/collections';
import { defineNotesSection, type Notes } from '../../project/notes/notes';
import type { Problem } from '../problem';

/** An object to keep quiet about: for one rule, or for all when there is none. */
export interface Ignored {
  readonly objectId: string;
  readonly rule?: string | undefined;
}

const section = defineNotesSection<{ readonly ignore: readonly Ignored[] }>(
  'lint',
  z.looseObject({
    ignore: z.array(z.looseObject({ objectId: z.string(), rule: z.optional(z.string()) })),
  }),
  { ignore: [] },
);

export function ignoredInNotes(notes: Notes): readonly Ignored[] {
  return section.read(notes).ignore;
}

export function withIgnored(notes: Notes, ignore: readonly Ignored[]): Notes {
  return section.write(notes, { ...section.read(notes), ignore });
}

export function ignoring(ignored: readonly Ignored[]): (problem: Problem) => boolean {
  const byObject = groupBy(ignored, ({ objectId }): string | undefined => objectId);
  return ({ objectId, rule }) =>
    byObject.get(objectId)?.some((entry) => (entry.rule ?? rule) === rule) ?? false;
}
