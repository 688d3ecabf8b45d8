import type { Storyboard } from '../storyboard/storyboard';

/** The result of an edit that makes something, with the id by which to select it. */
export interface Added {
  readonly storyboard: Storyboard;
  readonly id: string;
}
