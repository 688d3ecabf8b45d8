import { parseStoryboard } from '../../storyboard/parse';
import { scenesOf } from '../../storyboard/scene';
import { drawScene } from '../draw-scene';
import type { BoxNode, Drawing, DrawingNode, TextNode } from '../drawing';
import { placedNodes } from '../object-frames';
import type { DrawOptions } from '../options';

export const frame = (x: number, y: number, width: number, height: number) =>
  `<rect key="frame" x="${x}" y="${y}" width="${width}" height="${height}"/>`;

export const controllerWith = (subviews: string, id = 'main', rest = '') =>
  `<viewController id="${id}" sceneMemberID="viewController">
    <view key="view" id="${id}-view">${frame(0, 0, 375, 667)}<subviews>${subviews}</subviews></view>${rest}
  </viewController>`;

/** A storyboard for an iPhone SE, with scenes named `scene-0` and so on. */
export function phoneStoryboard(controllers: readonly string[], resources = '') {
  const scenes = controllers.map(
    (xml, index) => `<scene sceneID="scene-${index}"><objects>${xml}</objects></scene>`,
  );
  return parseStoryboard(`<document targetRuntime="iOS.CocoaTouch" useAutolayout="YES">
    <device id="retina4_7" orientation="portrait"/>
    <scenes>${scenes.join('')}</scenes><resources>${resources}</resources>
  </document>`);
}

export function drawViews(subviews: string, options?: DrawOptions, resources?: string) {
  const storyboard = phoneStoryboard([controllerWith(subviews)], resources);
  return drawScene(storyboard, scenesOf(storyboard)[0]!, options);
}

export function boxesOf(drawing: Drawing): BoxNode[] {
  return placedNodes(drawing).flatMap(({ node }) => (node.kind === 'box' ? [node] : []));
}

export function boxOf(drawing: Drawing, idOrRole: string): BoxNode {
  const found = boxesOf(drawing).find((box) => box.objectId === idOrRole || box.role === idOrRole);
  if (!found) throw new Error(`Nothing is drawn for "${idOrRole}".`);
  return found;
}

export function nodesIn(node: DrawingNode): DrawingNode[] {
  return node.kind === 'box' ? [node, ...node.children.flatMap(nodesIn)] : [node];
}

export function textsIn(node: DrawingNode): TextNode[] {
  return nodesIn(node).filter((each) => each.kind === 'text');
}

/** What can be read in a node, run by run. */
export function shownIn(node: DrawingNode): string[] {
  return textsIn(node).flatMap((text) => text.runs.map((run) => run.text));
}
