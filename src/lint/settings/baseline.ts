import * as z from 'zod/mini';
import type { Problem } from '../problem';
import { parseAs } from './parse-as';

export const BASELINE_NAME = 'sceneway-lint-baseline.json';

const entry = z.object({ file: z.string(), rule: z.string(), objectId: z.nullable(z.string()) });
const schema = z.object({ version: z.literal(1), problems: z.array(entry) });

/** A problem that a project has accepted. It has no line or message, since edits change those. */
export type BaselineEntry = z.infer<typeof entry>;

export function readBaseline(json: unknown): BaselineEntry[] {
  return parseAs(schema, json).problems;
}

/** One problem a line, in a stable order, so that the file diffs and merges well. */
export function writeBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries.map((accepted) => `\n    ${keyOf(accepted)}`).toSorted();
  return `{\n  "version": 1,\n  "problems": [${lines.join(',')}\n  ]\n}\n`;
}

export function baselineEntryOf({ rule, objectId }: Problem, file: string): BaselineEntry {
  return { file, rule, objectId: objectId ?? null };
}

/** Each entry excuses one problem, so a second of the same kind on the same object is new. */
export function notInBaseline(
  problems: readonly Problem[],
  baseline: readonly BaselineEntry[],
  fileOf = (problem: Problem): string => problem.file,
): readonly Problem[] {
  if (baseline.length === 0) return problems;
  const excuses = new Map<string, number>();
  for (const key of baseline.map(keyOf)) excuses.set(key, (excuses.get(key) ?? 0) + 1);
  return problems.filter((problem) => {
    const key = keyOf(baselineEntryOf(problem, fileOf(problem)));
    const left = excuses.get(key) ?? 0;
    excuses.set(key, left - 1);
    return left <= 0;
  });
}

function keyOf({ file, rule, objectId }: BaselineEntry): string {
  return JSON.stringify({ file, rule, objectId });
}
