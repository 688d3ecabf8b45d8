import { mustFindScene } from '../storyboard/scene';
import type { Storyboard } from '../storyboard/storyboard';
import type { Rect } from '../storyboard/values';
import { checkIsStoryboard } from '../storyboard/wrong-arguments';
import { layoutScene } from './layout-scene';
import type { LayoutOptions } from './types';

export type SolveOptions = Pick<LayoutOptions, 'device' | 'orientation' | 'size' | 'rightToLeft'>;

/** Solves a scene's constraints. Frames are by view id, in the superview's coordinates. */
export function solveLayout(
  storyboard: Storyboard,
  sceneId: string,
  options: SolveOptions = {},
): Record<string, Rect> {
  checkIsStoryboard(storyboard);
  const scene = mustFindScene(storyboard, sceneId);
  const { frames } = layoutScene(storyboard, scene, { ...options, solve: true });
  return Object.fromEntries(
    Array.from(frames, ([id, { x, y, width, height }]) => [id, { x, y, width, height }]),
  );
}
