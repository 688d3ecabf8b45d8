import { mayDeclareSelector, methodPresence } from '../../source/members';
import type { Presence } from '../../source/members';
import { scenesOf } from '../../storyboard/scene';
import type { Scene, Segue } from '../../storyboard/scene';
import { isStructural, seguesOf } from '../../storyboard/segues';
import type { Storyboard } from '../../storyboard/storyboard';
import type { Context } from '../rule';
import { classOf } from './classes';
import { destinationsOf, reachable, scenesBefore } from './graph';

export function unwindsOf(storyboard: Storyboard): { segue: Segue; selector: string }[] {
  return seguesOf(storyboard).flatMap((segue) => {
    const selector = segue.element.attributes.unwindAction;
    return segue.kind === 'unwind' && selector ? [{ segue, selector }] : [];
  });
}

/** A question about the unwind action `selector`, asked of a scene. */
type UnwindTest = (scene: Scene, selector: string) => boolean;

/**
 * Asks `mayTake` of the scenes that may be alive when a scene unwinds: those on a way to it, and
 * whatever has been opened in the other tabs, columns and container views of those. Each search
 * builds on the earlier ones, or a long flow would take quadratic time.
 */
export function searchUnder(storyboard: Storyboard, mayTake: UnwindTest): UnwindTest {
  const coveredBy = new Map<string, Set<Scene>>();
  const hasTakers = new Map<string, boolean>();
  return (from, selector) => {
    if (hasTakers.get(selector) === false) return false;
    const isTaker = (scene: Scene): boolean => mayTake(scene, selector);
    if (!coveredBy.has(selector)) coveredBy.set(selector, new Set());
    const onTheWay = new Set<Scene>();
    if (isOnAWayTo(from, isTaker, { storyboard, covered: coveredBy.get(selector)!, onTheWay }))
      return true;

    const siblings = destinationsOf(
      storyboard,
      [...onTheWay].flatMap(({ segues }) => segues.filter(isStructural)),
    );
    const onwards = ({ segues }: Scene): Scene[] => destinationsOf(storyboard, segues);
    for (const scene of reachable(siblings, onwards, onTheWay.add(from)))
      if (isTaker(scene)) return true;
    if (!hasTakers.has(selector)) hasTakers.set(selector, scenesOf(storyboard).some(isTaker));
    return false;
  };
}

interface Search {
  readonly storyboard: Storyboard;
  /** The takers found so far, and the scenes that are known to come after one. */
  readonly covered: Set<Scene>;
  /** Receives the scenes that were looked at. */
  readonly onTheWay: Set<Scene>;
}

function isOnAWayTo(
  from: Scene,
  isTaker: (scene: Scene) => boolean,
  { storyboard, covered, onTheWay }: Search,
): boolean {
  const following = new Map<Scene, Scene>();
  const before = (later: Scene): Scene[] => {
    const scenes = scenesBefore(storyboard, later);
    for (const scene of scenes) if (!following.has(scene)) following.set(scene, later);
    return scenes;
  };
  for (const scene of reachable(before(from), before, onTheWay)) {
    if (!covered.has(scene) && !isTaker(scene)) continue;
    covered.add(scene);
    for (let next = following.get(scene); next && !covered.has(next); next = following.get(next))
      covered.add(next);
    return true;
  }
  return false;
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
export function declaredNowhere(context: Context): UnwindTest {
  const { source, storyboard } = context;
  const mayHave: UnwindTest = (scene, selector) =>
    presenceIn(scene, selector, context) !== 'missing';
  const mayBeUnder = searchUnder(storyboard, mayHave);
  return (scene, selector) =>
    source !== undefined &&
    !mayDeclareSelector(source, selector) &&
    !mayHave(scene, selector) &&
    !mayBeUnder(scene, selector);
}
