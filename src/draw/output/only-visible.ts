import { withoutMetadata } from '../../project/assets/metadata/image';
import type { BoxNode, Drawing, DrawingNode } from '../drawing';

/**
 * A drawing for an SVG that is passed on, where anyone can read the source. Hidden views lose their
 * text and images, and images their metadata.
 */
export function onlyVisible(drawing: Drawing): Drawing {
  const bareUrls = new Map<string, string>();
  function visible(node: DrawingNode, isHidden: boolean): DrawingNode[] {
    if (node.kind === 'box') {
      const hides = isHidden || Boolean(node.hidden) || node.opacity === 0;
      return [{ ...node, children: node.children.flatMap((child) => visible(child, hides)) }];
    }
    if (isHidden) return [];
    if (node.kind !== 'image') return [node];
    if (!bareUrls.has(node.url)) bareUrls.set(node.url, withoutMetadata(node.url));
    return [{ ...node, url: bareUrls.get(node.url)! }];
  }
  return {
    ...drawing,
    children: drawing.children.flatMap((child) => visible(child, false)) as BoxNode[],
  };
}
