import { loadView } from '../lifecycle/load-view';
import type { Machine } from '../machine';
import type { PlaySetup } from '../setup';
import type { LiveController } from '../state';
import { StepRefusal } from '../trace';
import { frontOf, lineageOf, shownChildrenOf, touchableControllers } from '../tree';
import { dismiss } from './presentation';
import { pop } from './stack';
import { isUnderMore, MORE_LIST } from './tabs';

/**
 * The container on screen that a step applies to: the one around `from`, else around the front
 * controller, else any.
 */
export function containerOnScreen(
  { state }: Pick<Machine, 'state'>,
  from: string | undefined,
  isWanted: (controller: LiveController) => boolean,
): LiveController | undefined {
  const touchable = touchableControllers(state);
  const inner = from === undefined ? frontOf(state) : touchable.findLast(({ id }) => id === from);
  const enclosing = inner && lineageOf(inner).find(isWanted);
  return from === undefined ? (enclosing ?? touchable.findLast(isWanted)) : enclosing;
}

export function canGoBack(setup: PlaySetup, controller: LiveController): boolean {
  if (controller.kind !== 'navigation') return false;
  return controller.children.length > 1 || isUnderMore(setup, controller);
}

/** The back button or swipe. On a TV or a watch the same button also closes a modal. */
export function goBack(machine: Machine, from?: string, isCancelled = false): void {
  const navigation = containerOnScreen(machine, from, (at) => canGoBack(machine.setup, at));
  const front = frontOf(machine.state);
  if (!navigation) {
    const closesModals = machine.platform === 'tvOS' || machine.platform === 'watchOS';
    if (closesModals && front && !isCancelled && dismiss(machine, front)) return;
    throw new StepRefusal(`${front?.name ?? 'The screen'} has nothing to go back to.`);
  }
  if (isCancelled) cancelSwipe(machine, navigation);
  else if (!pop(machine, navigation) && navigation.parent) navigation.parent.selected = MORE_LIST;
}

function cancelSwipe(machine: Machine, navigation: LiveController): void {
  const [below, top] = navigation.children.slice(-2);
  if (!below || !top) return;
  const loaded = (at: LiveController): LiveController[] => {
    loadView(machine, at);
    return [at, ...shownChildrenOf(at).flatMap(loaded)];
  };
  const [leaving, peeking] = [loaded(top), loaded(below)];
  const callbacks = [
    ['viewWillDisappear', leaving],
    ['viewWillAppear', peeking],
    ['viewWillDisappear', peeking],
    ['viewDidDisappear', peeking],
    ['viewWillAppear', leaving],
    ['viewDidAppear', leaving],
  ] as const;
  for (const [type, receivers] of callbacks) {
    for (const receiver of receivers) machine.emit(type, receiver);
  }
}

/** Closes the front modal or, on a Mac with none, the front window. */
export function closeFront(machine: Machine): void {
  const { state } = machine;
  const front = frontOf(state);
  if (front && dismiss(machine, front)) return;
  if (state.windows.length < 2)
    throw new StepRefusal('Nothing is presented, so nothing can be dismissed.');
  state.windows.pop();
}
