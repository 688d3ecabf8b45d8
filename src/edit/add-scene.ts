import { boundsOf, centerOf, rectAround } from '../layout/rects';
import { crowds, freeSpot, SCENE_GAP, sceneRects } from '../layout/scene-places';
import { fileScreen } from '../layout/file-screen';
import { mustLocate } from '../storyboard/locate';
import { scenesOf } from '../storyboard/scene';
import type { Storyboard } from '../storyboard/storyboard';
import { updateSceneList } from '../storyboard/update';
import type { Point, Rect, Size } from '../storyboard/values';
import { InputError } from '../xml/input-error';
import type { XmlElement } from '../xml/tree';
import type { Added } from './added';
import { checkTakesLibrary } from './insert-object';
import { checkFitsLaunchScreen } from './launch-screen';
import { CONTROLLER_FORMS, sceneAround } from './library/controller-forms';
import type { ControllerTag } from './library/controller-forms';
import { formContext } from './library/form';
import { libraryItem } from './library/items';
import { withCenter } from './move-scenes';
import { connectScenes } from './segues/connect-scenes';
import { setText } from './properties/text';
import { setEntryPoint } from './set-entry-point';
import { keepInStep } from './upkeep/keep-in-step';

interface Companion {
  readonly tag: ControllerTag;
  readonly title?: string;
  /** How many scenes below its container it goes. */
  readonly row: number;
}

/** The scenes that come with a container, as they do in Xcode. */
const COMPANIONS = new Map<string, readonly Companion[]>([
  ['navigationController', [{ tag: 'tableViewController', title: 'Root View Controller', row: 0 }]],
  [
    'tabBarController',
    [
      { tag: 'viewController', title: 'Item 1', row: -0.5 },
      { tag: 'viewController', title: 'Item 2', row: 0.5 },
    ],
  ],
  [
    'splitViewController',
    [
      { tag: 'navigationController', row: -0.5 },
      { tag: 'viewController', row: 0.5 },
    ],
  ],
]);

/**
 * Adds a scene from the library, and those that come with it. Gives the id of its controller.
 * Without a centre it goes to the right of the others. A storyboard's first scene becomes its entry point.
 */
export function addScene(storyboard: Storyboard, itemId: string, center?: Point): Added {
  const { tag, label } = libraryItem(itemId);
  if (!Object.hasOwn(CONTROLLER_FORMS, tag))
    throw new InputError(`${label} goes into a scene, not on the canvas.`);
  const container = addController(storyboard, tag as ControllerTag, center);
  const { id } = container;
  const companions = COMPANIONS.get(tag) ?? [];
  const withCompanions = companions.reduce((changed, companion) => {
    const child = addScene(changed, companion.tag, spotBeside(changed, id, companion.row));
    const connected = connectScenes(child.storyboard, {
      source: id,
      destination: child.id,
      kind: 'relationship',
    }).storyboard;
    return companion.title ? setText(connected, child.id, companion.title) : connected;
  }, container.storyboard);
  return { id, storyboard: withCompanions };
}

/** Adds one scene, with no companions. */
export function addController(
  storyboard: Storyboard,
  tag: ControllerTag,
  center = spotAfterAll(storyboard),
  { width, height } = newSceneSize(storyboard),
): Added {
  checkTakesLibrary(storyboard);
  const context = formContext(storyboard);
  const controller = CONTROLLER_FORMS[tag](context, { width, height });
  checkFitsLaunchScreen(storyboard, controller);
  const id = controller.attributes.id!;
  const added = keepInStep(
    storyboard,
    appendScenes(storyboard, [withCenter(storyboard, sceneAround(controller, context), center)]),
  );
  return { id, storyboard: scenesOf(storyboard).length === 0 ? setEntryPoint(added, id) : added };
}

export function appendScenes(storyboard: Storyboard, scenes: readonly XmlElement[]): Storyboard {
  return updateSceneList(storyboard, (list) => ({
    ...list,
    children: [...list.children, ...scenes],
  }));
}

export function newSceneSize(storyboard: Storyboard): Size {
  const { width, height } = fileScreen(storyboard);
  return { width, height };
}

/** A free centre for a new scene, one step to the right of the scene that an object is in. */
export function spotBeside(storyboard: Storyboard, objectId: string, row = 0): Point {
  const rect = sceneRects(storyboard).get(mustLocate(storyboard, objectId).scene.id)!;
  const { width, height } = newSceneSize(storyboard);
  const y = centerOf(rect).y + row * (height + SCENE_GAP.height);
  return freeCenter(storyboard, { x: rect.x + rect.width + SCENE_GAP.width + width / 2, y });
}

/** Where a scene that is dropped at a point lands: there, or as near as it can without covering another. */
export function landingCenter(storyboard: Storyboard, point: Point): Point {
  const others = [...sceneRects(storyboard).values()];
  const wanted = rectAround(point, newSceneSize(storyboard));
  const beside = others
    .filter((other) => crowds(wanted, other))
    .flatMap(({ x, y, width, height }): Rect[] => [
      { ...wanted, x: x + width + SCENE_GAP.width },
      { ...wanted, x: x - SCENE_GAP.width - wanted.width },
      { ...wanted, y: y + height + SCENE_GAP.height },
      { ...wanted, y: y - SCENE_GAP.height - wanted.height },
    ]);
  const distance = ({ x, y }: Rect): number => Math.hypot(x - wanted.x, y - wanted.y);
  const [nearest] = beside
    .filter((spot) => !others.some((other) => crowds(spot, other)))
    .toSorted((a, b) => distance(a) - distance(b));
  return nearest ? centerOf(nearest) : freeCenter(storyboard, point);
}

/** The point itself or, if a new scene there would cover another, the first free one below. */
export function freeCenter(storyboard: Storyboard, wanted: Point): Point {
  return centerOf(
    freeSpot(rectAround(wanted, newSceneSize(storyboard)), [...sceneRects(storyboard).values()]),
  );
}

function spotAfterAll(storyboard: Storyboard): Point {
  const rects: Rect[] = [...sceneRects(storyboard).values()];
  const last = rects.at(-1);
  if (!last) return { x: 0, y: 0 };
  const bounds = boundsOf(rects);
  return {
    x: bounds.x + bounds.width + SCENE_GAP.width + newSceneSize(storyboard).width / 2,
    y: centerOf(last).y,
  };
}
