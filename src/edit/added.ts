import type { Storyboard } from '../storyboard/storyboard';

/** The result of an edit that makes something, with the id by which to select it. */
export interface Added {
  readonly storyboard: Storyboard;
  readonly id: string;
}

export interface AddedMany {
  readonly storyboard: Storyboard;
  readonly ids: readonly string[];
}
