import type { Noise } from '../noise/noise';

export type Side = 'ours' | 'theirs';

export const SIDES: readonly Side[] = ['ours', 'theirs'];

/** Marks a value in a merged base on which the common ancestors disagree. No branch has it. */
export const DISPUTED = '(disputed)';

export function otherSide(side: Side): Side {
  return side === 'ours' ? 'theirs' : 'ours';
}

export type ConflictKind =
  | 'property'
  | 'edit-delete'
  | 'deleted-reference'
  | 'one-sided'
  | 'added-twice'
  | 'move'
  | 'cycle'
  | 'order'
  | 'shared-slot'
  | 'shared-name'
  | 'lint-error'
  | 'document';

export interface Conflict {
  /** Stays the same when the sides are swapped, and whatever is chosen for other conflicts. */
  readonly key: string;
  readonly kind: ConflictKind;
  /** Null when it is in no scene. */
  readonly sceneId: string | null;
  readonly sceneName: string;
  readonly objectIds: readonly string[];
  /** What is in dispute, and what each side did about it. */
  readonly summary: string;
  readonly ours: string;
  readonly theirs: string;
}

/** A disagreement that was only about noise, and so was decided without asking. */
export interface Settlement {
  readonly reason: Noise | 'deleted';
  readonly sceneName: string | undefined;
}

export function describeConflict({ sceneName, summary, ours, theirs }: Conflict): string {
  return `${sceneName}: ${summary}. Ours: ${ours}. Theirs: ${theirs}.`;
}
