import type { Storyboard } from '../../storyboard/storyboard';
import { printXml } from '../../xml/print';
import { indexVersions } from '../versions';
import type { Version } from '../versions';
import { mergeTwinAdditions } from './additions';
import { Attempt } from './attempt';
import { buildTree } from './build';
import { SIDES } from './conflict';
import type { Conflict, Settlement, Side } from './conflict';
import { mergeDeletions } from './deletions';
import { breakCycles, keepConstraintsInReach, mergePlaces, rehouseOrphans } from './moves';
import { dropLostReferences, faultsOf, pruneTieBreakers } from './repair';
import { agreed, mapThree, sameJson } from './three';
import type { Three } from './three';
import { mergeSlots } from './slots';
import { newerSide } from './tools';

export type MergeInputs = Three<Storyboard>;

export interface MergeResult {
  /** The merge with each undecided conflict going to that side. One value when there are none. */
  readonly ours: Storyboard;
  readonly theirs: Storyboard;
  /** Decided ones too. Deciding one can bring up or do away with another. */
  readonly conflicts: readonly Conflict[];
  readonly settlements: readonly Settlement[];
  /** Duplicate ids and dangling references that a side already had. */
  readonly warnings: readonly string[];
}

/** Merges by object and property. `choices` gives the winning side by a conflict's key. */
export function mergeStoryboards(
  inputs: MergeInputs,
  choices: ReadonlyMap<string, Side> = new Map(),
): MergeResult {
  const whole = agreed(inputs, inputs.base !== undefined, sameFile)?.value;
  if (whole) {
    const warnings = [...faultsOf(whole)];
    return { ours: whole, theirs: whole, conflicts: [], settlements: [], warnings };
  }

  const present = [inputs.ours, inputs.theirs, ...(inputs.base ? [inputs.base] : [])];
  const [ours, theirs, base] = indexVersions(present) as [Version, Version, Version?];
  const newer = newerSide(inputs.ours, inputs.theirs);
  const run = (fallback: Side): { attempt: Attempt; storyboard: Storyboard } => {
    const attempt = new Attempt(base, ours, theirs, newer, (key) => choices.get(key) ?? fallback);
    return { attempt, storyboard: carryOut(attempt, inputs) };
  };
  const first = run('ours');
  const isDecided = [...first.attempt.conflicts.keys()].every((key) => choices.has(key));
  const second = isDecided ? first : run('theirs');
  return {
    ours: first.storyboard,
    theirs: second.storyboard,
    conflicts: [...new Map([...first.attempt.conflicts, ...second.attempt.conflicts]).values()],
    settlements: [...first.attempt.settlements.values()],
    warnings: [...faultsOf(first.storyboard)],
  };
}

function carryOut(attempt: Attempt, inputs: MergeInputs): Storyboard {
  mergePlaces(attempt);
  mergeTwinAdditions(attempt);
  for (const side of SIDES) mergeDeletions(attempt, side);
  mergeSlots(attempt);
  rehouseOrphans(attempt);
  for (const side of SIDES) keepConstraintsInReach(attempt, side);
  breakCycles(attempt);

  const built = { ...mergeFileForm(inputs), root: buildTree(attempt), lineage: {} };
  const repaired = attempt.conflicts.size > 0 ? dropLostReferences(attempt, built) : built;
  return checked(attempt, pruneTieBreakers(repaired));
}

/** The last guard: a result with a fault that neither side had is never passed as clean. */
function checked(attempt: Attempt, merged: Storyboard): Storyboard {
  const fault = [...faultsOf(merged)].find((found) =>
    SIDES.every((side) => !faultsOf(attempt[side].storyboard).has(found)),
  );
  if (fault === undefined) return merged;
  const winner = attempt.dispute({
    kind: 'document',
    subjects: [attempt.ours.document],
    summary: `the two sides do not fit together, because ${fault}`,
    describe: () => 'the whole file',
  });
  return attempt[winner].storyboard;
}

/** Encoding, line ends, indentation and what surrounds the root follow the side that changed them. */
function mergeFileForm(inputs: MergeInputs): Omit<Storyboard, 'root' | 'lineage'> {
  const pick = <Key extends 'encoding' | 'style' | 'prolog' | 'epilog'>(
    key: Key,
  ): Storyboard[Key] =>
    agreed(
      mapThree(inputs, (storyboard) => storyboard[key]),
      inputs.base !== undefined,
      sameJson,
    )?.value ?? inputs.ours[key];
  return {
    encoding: pick('encoding'),
    style: pick('style'),
    prolog: pick('prolog'),
    epilog: pick('epilog'),
  };
}

function sameFile(a: Storyboard, b: Storyboard): boolean {
  return sameJson(a.encoding, b.encoding) && printXml(a) === printXml(b);
}
