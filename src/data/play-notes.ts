import * as z from 'zod/mini';
import { defineNotesSection } from '../project/notes/notes';

interface PlayNotes {
  /** Controller ids by unwind action. */
  readonly unwindTargets?: Readonly<Record<string, readonly string[]>> | undefined;
  /** By list id: for each sample row, the texts of its labels. */
  readonly rows?: Readonly<Record<string, readonly (readonly string[])[]>> | undefined;
}

const texts = z.array(z.string());

/** The part of the simulator's notes that data depends on. Only the simulator writes it. */
export const readPlayNotes = defineNotesSection<PlayNotes>(
  'play',
  z.looseObject({
    unwindTargets: z.optional(z.record(z.string(), texts)),
    rows: z.optional(z.record(z.string(), z.array(texts))),
  }),
  {},
).read;
