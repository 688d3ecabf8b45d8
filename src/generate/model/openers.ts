import { closureOf } from '../../data/flows';
import type { DataNode, Link } from '../../data/graph';

/** The segues whose source creates a scene: its own, or those of the containers around it. */
export function openersOf(node: DataNode): Link[] {
  const links = closureOf(node.incoming, (link) =>
    isRelationship(link) ? link.source.incoming : [],
  );
  return [...links].filter((link) => !isRelationship(link));
}

export function isRelationship({ segue }: Link): boolean {
  return segue.kind === 'relationship';
}

/** UIKit sends a relationship's action to whoever presents the container. */
export function receiversOfAction(link: Link): Link[] {
  return isRelationship(link) ? openersOf(link.source) : [link];
}
