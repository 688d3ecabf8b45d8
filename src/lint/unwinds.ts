import { mayDeclareSelector, methodPresence } from '../source';
import type { Presence } from '../source';
import type { Scene, Segue } from '../storyboard/scene';
import { seguesOf } from '../storyboard/segues';
import type { Storyboard } from '../storyboard/storyboard';
import { classOf } from './classes';
import { destinationsOf, isStructural, reachable, scenesBefore } from './graph';
import type { Context } from './rule';

export function unwindsOf(storyboard: Storyboard): { segue: Segue; selector: string }[] {
  return seguesOf(storyboard).flatMap((segue) => {
    const selector = segue.element.attributes.unwindAction;
    return segue.kind === 'unwind' && selector ? [{ segue, selector }] : [];
  });
}

/**
 * The scenes that may be alive when `scene` unwinds, nearest first: those on a way to it, and
 * whatever has been opened in the other tabs, columns and container views of those.
 */
export function* scenesAliveUnder(storyboard: Storyboard, scene: Scene): Generator<Scene> {
  const onTheWay = new Set<Scene>();
  yield* reachable(
    scenesBefore(storyboard, scene),
    (later) => scenesBefore(storyboard, later),
    onTheWay,
  );
  const siblings = destinationsOf(
    storyboard,
    [...onTheWay].flatMap(({ segues }) => segues.filter(isStructural)),
  );
  yield* reachable(
    siblings,
    ({ segues }) => destinationsOf(storyboard, segues),
    new Set([...onTheWay, scene]),
  );
}

/** Whether a scene's controller has a method. Without code, only one with no class can be told. */
export function presenceIn(scene: Scene, selector: string, context: Context): Presence {
  const { controller } = scene;
  const type = controller && classOf(controller, context);
  if (context.source && type) return methodPresence(context.source, type, selector);
  const isPlain = !controller?.attributes.customClass && !controller?.tag.endsWith('Placeholder');
  return isPlain ? 'missing' : 'unknown';
}

/** Whether no class of the project, or out of sight on the way to the segue, can have its action. */
export function isDeclaredNowhere(segue: Segue, selector: string, context: Context): boolean {
  const { source, storyboard } = context;
  if (!source || mayDeclareSelector(source, selector)) return false;
  return [segue.scene, ...scenesAliveUnder(storyboard, segue.scene)].every(
    (scene) => presenceIn(scene, selector, context) === 'missing',
  );
}
