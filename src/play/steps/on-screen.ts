import { locate } from '../../storyboard/locate';
import { sceneName } from '../../storyboard/names';
import type { Located } from '../../storyboard/scene';
import type { Machine } from '../machine';
import type { LiveController, PlayState } from '../state';
import { StepRefusal } from '../trace';
import { frontOf, touchableControllers } from '../tree';

/** Whoever can be touched, back to front, starting with the macOS menu bar. */
export function reachableControllers(state: PlayState): LiveController[] {
  return [...(state.application ? [state.application] : []), ...touchableControllers(state)];
}

/** Finds an object in the frontmost controller that has it and can be touched. */
export function findOnScreen(
  { state, setup }: Machine,
  id: string,
): { controller: LiveController; located: Located } {
  const controller = reachableControllers(state).findLast(({ scene }) => scene?.objects.has(id));
  const located = controller?.scene?.objects.get(id);
  if (controller && located) return { controller, located };

  const elsewhere = [...setup.project.storyboards.values()]
    .map((storyboard) => locate(storyboard, id))
    .find((found) => found !== undefined);
  if (!elsewhere) throw new StepRefusal(`No object has the id "${id}".`);
  const front = frontOf(state)?.name ?? 'nothing';
  throw new StepRefusal(`"${id}" is in ${sceneName(elsewhere.scene)}, but ${front} is in front.`);
}

export function mustHaveFront(state: PlayState): LiveController {
  const front = frontOf(state);
  if (!front) throw new StepRefusal('No controller is on screen.');
  return front;
}
