import type { Machine } from '../machine';
import type { LiveController } from '../state';
import { StepRefusal } from '../trace';
import { leafOf, lineageOf, navigationControllerOf, presentedOver, topmostOver } from '../tree';

/** The coordinator is given the outermost navigation controller that the window shows. */
export function rootNavigationController({ state }: Machine): LiveController {
  const window = state.windows.at(-1);
  const root = window && lineageOf(leafOf(window)).findLast(({ kind }) => kind === 'navigation');
  if (root) return root;
  throw new StepRefusal(
    'A SegueCoordinator needs a navigation controller, and the window shows none.',
  );
}

/** Tabs, split views and embeds are never entered. */
export function topController(machine: Machine): LiveController {
  const top = topmostOver(rootNavigationController(machine));
  return top.kind === 'navigation' ? (top.children.at(-1) ?? top) : top;
}

export function topNavigationController(machine: Machine): LiveController | undefined {
  const top = topController(machine);
  return top === rootNavigationController(machine) ? top : navigationControllerOf(top);
}

/** The root and its stack, then each presented controller and its stack. */
export function searchOrder(machine: Machine): LiveController[] {
  const order = [];
  let layer: LiveController | undefined = rootNavigationController(machine);
  for (; layer; layer = presentedOver(layer)) {
    order.push(layer, ...(layer.kind === 'navigation' ? layer.children : []));
  }
  return order;
}
