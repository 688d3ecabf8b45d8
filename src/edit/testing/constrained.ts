import { solveLayout } from '../../layout/layout-scene';
import { layoutProblems } from '../../layout/problems';
import { constraints, frame, subviews, view } from '../../layout/testing/scenes';
import { mustLocate } from '../../storyboard/locate';
import { scenesOf } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { rectValue, type Rect } from '../../storyboard/values';
import { storyboardOf } from '../../testing/storyboards';
import { listOf } from '../../xml/tree';
import { elementOf } from './sample';

type Frame = [x: number, y: number, width: number, height: number];

/** A view that constraints place. */
export function box(id: string, at: Frame, inside = '', attributes = '') {
  return view('view', id, attributes, frame(...at) + inside);
}

/** A view that only its frame holds. */
export function fixedBox(
  id: string,
  at: Frame,
  inside = '',
  springs = 'flexibleMaxX="YES" flexibleMaxY="YES"',
) {
  const mask = `<autoresizingMask key="autoresizingMask" ${springs}/>`;
  return box(id, at, mask + inside, 'fixedFrame="YES"');
}

/** A freeform scene of 400 by 600, all of which is safe area. */
export function controllerWith(
  views: string[],
  rules: string[] = [],
  { inRoot = '', oldGuides = false } = {},
) {
  const guides = `<layoutGuides><viewControllerLayoutGuide type="top" id="top"/><viewControllerLayoutGuide type="bottom" id="bottom"/></layoutGuides>`;
  const safeArea = '<viewLayoutGuide key="safeArea" id="safe"/>';
  const inside = [
    frame(0, 0, 400, 600),
    subviews(...views),
    oldGuides ? '' : safeArea,
    rules.length > 0 ? constraints(...rules) : '',
    inRoot,
  ];
  return `<viewController id="controller" sceneMemberID="viewController">${oldGuides ? guides : ''}
    <view key="view" id="root">${inside.join('')}</view>
    <freeformSimulatedSizeMetrics key="simulatedDestinationMetrics"/>
    <size key="freeformSize" width="400" height="600"/>
  </viewController>`;
}

export function fileOf(...controllers: string[]) {
  return storyboardOf(controllers, 'toolsVersion="19529" useAutolayout="YES"');
}

export function sceneWith(...parts: Parameters<typeof controllerWith>) {
  return fileOf(controllerWith(...parts));
}

const asFrame = ({ x, y, width, height }: Rect): Frame => [x, y, width, height];

export function stored(storyboard: Storyboard, id: string) {
  return asFrame(rectValue(elementOf(storyboard, id), 'frame')!);
}

export function solved(storyboard: Storyboard, id: string, options = {}) {
  return asFrame(solveLayout(storyboard, mustLocate(storyboard, id).scene.id, options)[id]!);
}

/** The constraints that a view owns, each as its attributes' values but for the id, sorted. */
export function ownedBy(storyboard: Storyboard, id: string) {
  return listOf(elementOf(storyboard, id), 'constraints')
    .map(({ attributes: { id: _id, ...rest } }) => Object.values(rest).join(' '))
    .toSorted();
}

export function constantIn(storyboard: Storyboard, id: string) {
  return elementOf(storyboard, id).attributes.constant;
}

export function problemsIn(storyboard: Storyboard) {
  return scenesOf(storyboard).flatMap((scene) =>
    layoutProblems(storyboard, scene).map(({ kind, viewId }) => `${kind} ${viewId}`),
  );
}
