import type { LiveController } from '../state';
import { leafOf, lineageOf, subtreeOf } from '../tree';

/** A controller's parent or, lacking one, the controller whose segue presented it. */
export function upFrom(controller: LiveController): LiveController | undefined {
  return controller.parent ?? controller.origin ?? controller.presenter;
}

/** Whom UIKit asks to take an unwind, in order, if nobody says yes. */
export function unwindSearchOrder(source: LiveController): LiveController[] {
  const containersOfSource = new Set(lineageOf(source));
  const examined = new Set<LiveController>();
  const asked: LiveController[] = [];

  const examine = (controller: LiveController): void => {
    if (examined.has(controller)) return;
    examined.add(controller);
    if (controller.presented) examine(controller.presented);
    const { kind, children } = controller;
    for (const child of kind === 'navigation' ? children.toReversed() : children) {
      if (!containersOfSource.has(child)) examine(child);
    }
    if (!controller.isImplicit) asked.push(controller);
  };

  for (let at = upFrom(source); at; at = upFrom(at)) examine(at);
  return asked;
}

/** The controllers that going back step by step would pass: not other tabs, nor the source's host. */
export function controllersBehind(source: LiveController): Set<LiveController> {
  const behind = new Set<LiveController>();
  for (let at: LiveController | undefined = source; at; at = upFrom(at)) {
    const { parent, origin } = at;
    if (origin) behind.add(leafOf(origin));
    if (parent?.kind === 'content' && behind.size > 0) behind.add(parent);
    if (parent?.kind !== 'navigation' && parent?.kind !== 'split') continue;
    for (const [index, below] of parent.children.slice(0, parent.children.indexOf(at)).entries()) {
      // The next one may have been pushed by a child in a container view.
      const pushId = parent.children[index + 1]!.via?.id ?? '';
      const pusher = subtreeOf(below).find(({ scene }) => scene?.objects.has(pushId));
      for (const shown of lineageOf(leafOf(pusher ?? below))) {
        behind.add(shown);
        if (shown === below) break;
      }
    }
  }
  return behind;
}
