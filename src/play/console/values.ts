import { storyboardIdOf } from '../../storyboard/scene';
import { keyed, stringValue } from '../../storyboard/values';
import { classNamesOf } from '../lifecycle/classes';
import { crash, type Machine } from '../machine';
import { storyboardAt } from '../setup';
import type { LiveController } from '../state';
import { StepRefusal } from '../trace';

export type Value =
  | undefined
  | string
  | boolean
  | LiveController
  | { readonly kind: 'class'; readonly name: string }
  | { readonly kind: 'storyboard'; readonly file: string }
  | { readonly kind: 'coordinator' }
  | { readonly kind: 'condition'; readonly property: string; readonly equals: string };

export function isController(value: Value): value is LiveController {
  return typeof value === 'object' && 'key' in value;
}

/** One command being carried out. Arguments are told apart by their type, as labels vary. */
export interface Call {
  readonly machine: Machine;
  readonly name: string;
  /** The controller that it is called on, by default the front one. */
  readonly receiver: LiveController | undefined;
  /** The storyboard that it creates controllers from. */
  readonly file: string;
  readonly arguments: readonly { readonly label?: string; readonly value: Value }[];
}

export interface Operation {
  /** How it is written, for completion and for error messages. */
  readonly usage: string;
  readonly hint: string;
  run(call: Call): Value | void;
}

export function labelled(call: Call, label: string): Value {
  return call.arguments.find((argument) => argument.label === label)?.value;
}

export function optionalText(call: Call): string | undefined {
  const found = call.arguments.find(
    ({ label, value }) => typeof value === 'string' && label !== 'style',
  );
  return found?.value as string | undefined;
}

export function textArgument(call: Call): string {
  const text = optionalText(call);
  if (text === undefined) throw new StepRefusal(`${call.name} needs an identifier in quotes.`);
  return text;
}

export function controllerArgument(call: Call): LiveController {
  const controller = call.arguments.map(({ value }) => value).find(isController);
  if (!controller) throw new StepRefusal(`${call.name} needs a controller, but got none or nil.`);
  return controller;
}

function argumentOfKind<Kind extends 'class' | 'condition'>(
  call: Call,
  kind: Kind,
): Extract<Value, { kind: Kind }> | undefined {
  const found = call.arguments.find(
    ({ value }) => typeof value === 'object' && value.kind === kind,
  );
  return found?.value as Extract<Value, { kind: Kind }> | undefined;
}

export function isInstanceOf(machine: Machine, controller: LiveController, name: string): boolean {
  return classNamesOf(storyboardAt(machine.setup.project, controller.file), controller).includes(
    name,
  );
}

/** Swift's `as!` to the class that the call names, if it names one. */
export function forceCast(call: Call, controller: LiveController): LiveController {
  const wanted = argumentOfKind(call, 'class')?.name;
  if (wanted === undefined || isInstanceOf(call.machine, controller, wanted)) return controller;
  return crash('failedCast', `Could not cast ${controller.name} to ${wanted}.`, controller);
}

/** The test that the call's class or condition stands for. */
export function matcherArgument(call: Call): (controller: LiveController) => boolean {
  const wanted = argumentOfKind(call, 'class');
  if (wanted) return (controller) => isInstanceOf(call.machine, controller, wanted.name);
  const { property, equals } = argumentOfKind(call, 'condition') ?? {};
  if (property === 'id') {
    return ({ id, scene }) => id === equals || storyboardIdOf(scene?.controller) === equals;
  }
  if (property === 'title') {
    return ({ scene }) =>
      [scene?.controller, keyed(scene?.controller, 'navigationItem')].some(
        (holder) => stringValue(holder, 'title') === equals,
      );
  }
  throw new StepRefusal(`${call.name} needs a class, or a condition on $0.id or $0.title.`);
}

/** A controller cannot be shown in two places at once. */
export function unplaced({ machine }: Call, controller: LiveController): LiveController {
  const { parent, presenter, presented } = controller;
  const { windows, alive } = machine.state;
  const isRetained = alive.some(({ retainedDetail }) => retainedDetail === controller);
  if (!parent && !presenter && !presented && !isRetained && !windows.includes(controller)) {
    return controller;
  }
  return crash(
    'alreadyOnScreen',
    `This instance of ${controller.name} is already in use.`,
    controller,
  );
}
