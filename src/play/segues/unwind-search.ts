import type { LiveController } from '../state';
import { lineageOf } from '../tree';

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
