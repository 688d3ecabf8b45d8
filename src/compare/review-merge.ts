import { stretch, type Steps } from '../base/steps';
import type { Problem } from '../lint/problem';
import { sceneName } from '../storyboard/names';
import { sceneById } from '../storyboard/scene';
import { diffInSteps, type SceneChanges } from './diff';
import { newFindingsInSteps } from './merge/checks/findings';
import type { MergeInputs, MergeResult } from './merge/merge';
import type { Highlight } from './pictures';

export interface MergedScene {
  readonly id: string;
  readonly name: string;
  /** Where the result differs from either side, or has a new finding. */
  readonly highlights: readonly Highlight[];
}

/** What to look at before a merge is saved. */
export interface MergeReview {
  readonly findings: readonly Problem[];
  /** First those with findings, then with conflicts, then those that are like neither side. */
  readonly scenes: readonly MergedScene[];
}

/** For a merge whose conflicts are all decided. */
export function* reviewInSteps(
  inputs: MergeInputs,
  { ours: result, conflicts }: MergeResult,
): Steps<MergeReview> {
  const findings = yield* stretch(0, 0.4, newFindingsInSteps(inputs, result));
  const fromOurs = byId((yield* stretch(0.4, 0.7, diffInSteps(inputs.ours, result))).scenes);
  const fromTheirs = byId((yield* stretch(0.7, 1, diffInSteps(inputs.theirs, result))).scenes);
  const ids = new Set([
    ...[...findings, ...conflicts].map(({ sceneId }) => sceneId),
    ...[...fromOurs.keys()].filter((id) => fromTheirs.has(id)),
    ...fromOurs.keys(),
    ...fromTheirs.keys(),
  ]);
  const scenes = [...ids].flatMap((id) => {
    const scene = [result, inputs.ours, inputs.theirs]
      .map((version) => sceneById(version, id ?? ''))
      .find(Boolean);
    if (!scene) return [];
    const faults = findings
      .filter(({ sceneId }) => sceneId === id)
      .map(({ objectId = null }): Highlight => ({ kind: 'changed', objectId }));
    const changes = [fromOurs, fromTheirs].flatMap((side) => side.get(scene.id)?.changes ?? []);
    return { id: scene.id, name: sceneName(scene), highlights: [...faults, ...changes] };
  });
  return { findings, scenes };
}

function byId(scenes: readonly SceneChanges[]): Map<string | null, SceneChanges> {
  return new Map(scenes.map((scene) => [scene.id, scene]));
}
