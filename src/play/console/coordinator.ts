import { settle } from '../lifecycle/settle';
import { createContainer } from '../lifecycle/spawn';
import { crash, type Machine } from '../machine';
import { dismiss, present } from '../navigation/presentation';
import { pop, popTo, push, setStack } from '../navigation/stack';
import { performIdentifier } from '../segues/perform';
import type { LiveController } from '../state';
import { AppCrash, StepRefusal } from '../trace';
import { leafOf, lineageOf, navigationControllerOf, presentedOver, topmostOver } from '../tree';
import { instantiateByIdentifier, instantiateInitial, styleArgument } from './uikit';
import {
  controllerArgument,
  forceCast,
  labelled,
  matcherArgument,
  optionalText,
  textArgument,
  unplaced,
  type Call,
  type Operation,
} from './values';

type Place = (call: Call, controller: LiveController) => void;

function byIdentifier(call: Call): LiveController {
  return forceCast(call, instantiateByIdentifier(call));
}

function initial(call: Call): LiveController {
  const controller = instantiateInitial(call);
  if (!controller) crash('nilDestination', `${call.file} has no initial controller to cast.`);
  return forceCast(call, controller);
}

/** The closure runs even when there is no stack to move. */
function onTopStack(
  act: (machine: Machine, navigation: LiveController, controller: LiveController) => void,
): Place {
  return ({ machine }, controller) => {
    const navigation = topNavigationController(machine);
    machine.emit('closure', controller);
    if (navigation) act(machine, navigation, controller);
  };
}

const set = onTopStack((machine, navigation, controller) => {
  machine.isAnimated = false;
  setStack(navigation, controller);
});

const modal: Place = (call, controller) => {
  const { machine } = call;
  const isWrapped = labelled(call, 'wrapInNavigationController') !== false;
  if (isWrapped && controller.kind === 'navigation') {
    crash(
      'pushedNavigationController',
      'A navigation controller cannot be wrapped in another.',
      controller,
    );
  }
  const outer = isWrapped ? createContainer(machine, 'navigation', controller, 'code') : controller;
  machine.emit('closure', controller);
  present(machine, topController(machine), outer, { style: styleArgument(call) });
};

/** The initial, identifier and controller forms of one operation. */
function threeForms(name: string, hint: string, place: Place, options = ''): [string, Operation][] {
  const given = (call: Call): LiveController =>
    optionalText(call) === undefined
      ? unplaced(call, controllerArgument(call))
      : byIdentifier(call);
  return [
    [
      name,
      {
        usage: `${name}("Storyboard ID"${options && `, ${options}`})`,
        hint,
        run: (call) => place(call, given(call)),
      },
    ],
    [
      `${name}Initial`,
      { usage: `${name}Initial(${options})`, hint, run: (call) => place(call, initial(call)) },
    ],
  ];
}

function complete(machine: Machine): void {
  machine.emit('completion', topController(machine));
}

function unwindTo(machine: Machine, target: LiveController | undefined): void {
  if (!target) machine.log('print', 'No controller matches, so there is nothing to unwind to.');
  if (target && presentedOver(target)) {
    dismiss(machine, target);
    settle(machine);
  }
  if (target?.parent?.kind === 'navigation' && target.kind !== 'navigation') {
    machine.emit('pop', target.parent, { destination: target, detail: `to ${target.name}` });
    machine.transition = 'stack';
    popTo(target);
  }
  // The completion does not wait for the pop.
  complete(machine);
}

function segue(call: Call): void {
  const { machine } = call;
  const onPrepare = (destination: LiveController): void => {
    const content = destination.kind === 'navigation' ? destination.children[0] : destination;
    machine.emit('closure', forceCast(call, content ?? destination));
  };
  try {
    performIdentifier(machine, topController(machine), textArgument(call), { onPrepare });
  } catch (error) {
    // It catches Objective-C exceptions, which a failed Swift cast is not.
    if (!(error instanceof AppCrash) || error.crash.reason === 'failedCast') throw error;
    machine.log('print', error.message);
  }
}

const findFirst = (call: Call): LiveController | undefined =>
  searchOrder(call.machine).find(matcherArgument(call));
const findLast = (call: Call): LiveController | undefined =>
  searchOrder(call.machine).findLast(matcherArgument(call));

export const COORDINATOR_OPERATIONS = new Map<string, Operation>([
  ...threeForms('push', 'Pushes on the top stack.', onTopStack(push)),
  ...threeForms('set', "Makes it the top stack's only member.", set),
  ...threeForms(
    'modal',
    'Presents from the top controller.',
    modal,
    'style: .formSheet, wrapInNavigationController: true',
  ),
  ...Object.entries({
    instantiate: {
      usage: 'instantiate("Storyboard ID")',
      hint: 'Creates a controller.',
      run: byIdentifier,
    },
    instantiateInitial: {
      usage: 'instantiateInitial()',
      hint: 'Creates the initial controller.',
      run: initial,
    },
    segue: { usage: 'segue("segue")', hint: 'Performs a segue of the top controller.', run: segue },
    pop: {
      usage: 'pop()',
      hint: 'Pops the top stack.',
      run: ({ machine }) => void pop(machine, topNavigationController(machine)),
    },
    closeModal: {
      usage: 'closeModal()',
      hint: 'Closes the top modal only.',
      run({ machine }) {
        dismiss(machine, topController(machine));
        settle(machine);
        complete(machine);
      },
    },
    findFirst: { usage: 'findFirst(type: Class.self)', hint: 'The lowest match.', run: findFirst },
    findLast: {
      usage: 'findLast(where: { $0.title == "Title" })',
      hint: 'The highest match.',
      run: findLast,
    },
    unwindToFirst: {
      usage: 'unwindToFirst(type: Class.self)',
      hint: 'Dismisses and pops to the lowest match.',
      run: (call) => unwindTo(call.machine, findFirst(call)),
    },
    unwindToLast: {
      usage: 'unwindToLast(where: { $0.id == "Storyboard ID" })',
      hint: 'Dismisses and pops to the highest match.',
      run: (call) => unwindTo(call.machine, findLast(call)),
    },
    unwindToController: {
      usage: 'unwindToController(controller)',
      hint: 'Dismisses and pops to that controller.',
      run: (call) => unwindTo(call.machine, controllerArgument(call)),
    },
    topController: {
      usage: 'topController',
      hint: 'The top of the top stack or modal.',
      run: ({ machine }) => topController(machine),
    },
    topNavigationController: {
      usage: 'topNavigationController',
      hint: "The top controller's stack, if it has one.",
      run: ({ machine }) => topNavigationController(machine),
    },
  } satisfies Record<string, Operation>),
]);

/** The coordinator is given the outermost navigation controller that the window shows. */
function rootNavigationController({ state }: Machine): LiveController {
  const window = state.windows.at(-1);
  const root = window && lineageOf(leafOf(window)).findLast(({ kind }) => kind === 'navigation');
  if (root) return root;
  throw new StepRefusal(
    'A SegueCoordinator needs a navigation controller, and the window shows none.',
  );
}

/** Tabs, split views and embeds are never entered. */
function topController(machine: Machine): LiveController {
  const top = topmostOver(rootNavigationController(machine));
  return top.kind === 'navigation' ? (top.children.at(-1) ?? top) : top;
}

function topNavigationController(machine: Machine): LiveController | undefined {
  const top = topController(machine);
  return top === rootNavigationController(machine) ? top : navigationControllerOf(top);
}

/** The root and its stack, then each presented controller and its stack. */
function searchOrder(machine: Machine): LiveController[] {
  const order = [];
  let layer: LiveController | undefined = rootNavigationController(machine);
  for (; layer; layer = presentedOver(layer)) {
    order.push(layer, ...(layer.kind === 'navigation' ? layer.children : []));
  }
  return order;
}
