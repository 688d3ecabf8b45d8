import { arrangeByFlow } from '../../layout/canvas/arrange';
import { scenesOf } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { moveScenes } from './move-scenes';

/** Arranges scenes by flow: those with the given ids, or all. */
export function tidy(storyboard: Storyboard, sceneIds?: readonly string[]): Storyboard {
  const chosen = sceneIds && new Set(sceneIds);
  const scenes = scenesOf(storyboard).filter(({ id }) => chosen?.has(id) ?? true);
  return moveScenes(storyboard, arrangeByFlow(storyboard, scenes));
}
