import { indexInSteps } from '../../storyboard/locate';
import type { Storyboard } from '../../storyboard/storyboard';
import { printXml } from '../../xml/print';
import { atOnce, inTurn, stretch } from '../../xml/steps';
import type { Steps } from '../../xml/steps';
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

interface Outcome {
  readonly storyboard: Storyboard;
  readonly faults: ReadonlySet<string>;
}

/** Merges by object and property. `choices` gives the winning side by a conflict's key. */
export function mergeStoryboards(
  inputs: MergeInputs,
  choices: ReadonlyMap<string, Side> = new Map(),
): MergeResult {
  return atOnce(mergeInSteps(inputs, choices));
}

export function* mergeInSteps(
  inputs: MergeInputs,
  choices: ReadonlyMap<string, Side>,
): Steps<MergeResult> {
  const whole = yield* sideThatSaysItAll(inputs);
  if (whole) {
    const warnings = [...(yield* faultsOf(whole))];
    return { ours: whole, theirs: whole, conflicts: [], settlements: [], warnings };
  }

  const versions = yield* stretch(0, 0.1, indexVersions(present(inputs)));
  const [ours, theirs, base] = versions as [Version, Version, Version?];
  const newer = newerSide(inputs.ours, inputs.theirs);
  const favouring = (fallback: Side): Attempt =>
    new Attempt(base, ours, theirs, newer, (key) => choices.get(key) ?? fallback);
  const [first, second] = [favouring('ours'), favouring('theirs')];
  const outcome = yield* stretch(0.1, 0.55, carryOut(first, inputs));
  const isDecided = [...first.conflicts.keys()].every((key) => choices.has(key));
  const opposite = isDecided ? outcome : yield* stretch(0.55, 1, carryOut(second, inputs));
  return {
    ours: outcome.storyboard,
    theirs: opposite.storyboard,
    conflicts: [...new Map([...first.conflicts, ...second.conflicts]).values()],
    settlements: [...first.settlements.values()],
    warnings: [...outcome.faults],
  };
}

function* carryOut(attempt: Attempt, inputs: MergeInputs): Steps<Outcome> {
  const rules = inTurn(
    mergePlaces(attempt),
    mergeTwinAdditions(attempt),
    ...SIDES.map((side) => mergeDeletions(attempt, side)),
    mergeSlots(attempt),
    rehouseOrphans(attempt),
    ...SIDES.map((side) => keepConstraintsInReach(attempt, side)),
    breakCycles(attempt),
  );
  yield* stretch(0, 0.25, rules);

  const root = yield* stretch(0.25, 0.8, buildTree(attempt));
  let merged: Storyboard = { ...mergeFileForm(inputs), root, lineage: {} };
  yield* stretch(0.8, 0.85, indexInSteps(merged));
  if (attempt.conflicts.size > 0) {
    merged = yield* stretch(0.85, 0.9, dropLostReferences(attempt, merged));
  }
  return yield* stretch(0.9, 1, checked(attempt, pruneTieBreakers(merged)));
}

/** The last guard: a result with a fault that neither side had is never passed as clean. */
function* checked(attempt: Attempt, merged: Storyboard): Steps<Outcome> {
  const faults = yield* faultsOf(merged);
  if (faults.size === 0) return { storyboard: merged, faults };
  const earlier = {
    ours: yield* stretch(1, 1, faultsOf(attempt.ours.storyboard)),
    theirs: yield* stretch(1, 1, faultsOf(attempt.theirs.storyboard)),
  };
  const fault = [...faults].find((found) => SIDES.every((side) => !earlier[side].has(found)));
  if (fault === undefined) return { storyboard: merged, faults };
  const winner = attempt.dispute({
    kind: 'document',
    subjects: [attempt.ours.document],
    summary: `the two sides do not fit together, because ${fault}`,
    describe: () => 'the whole file',
  });
  return { storyboard: attempt[winner].storyboard, faults: earlier[winner] };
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

/** When the other side changed nothing, or just the same, that side's file is the merge. */
function* sideThatSaysItAll(inputs: MergeInputs): Steps<Storyboard | undefined> {
  const texts = new Map<Storyboard, string>();
  for (const version of present(inputs)) {
    texts.set(version, printXml(version));
    yield 0;
  }
  const sameFile = (a: Storyboard, b: Storyboard): boolean =>
    sameJson(a.encoding, b.encoding) && texts.get(a) === texts.get(b);
  return agreed(inputs, inputs.base !== undefined, sameFile)?.value;
}

function present({ base, ours, theirs }: MergeInputs): Storyboard[] {
  return base ? [ours, theirs, base] : [ours, theirs];
}
