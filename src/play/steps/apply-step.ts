import { settle } from '../lifecycle/settle';
import type { Machine } from '../machine';
import { containerOnScreen } from '../navigation/back';
import { turnPage } from '../navigation/pages';
import { swipeDown } from '../navigation/presentation';
import { tapTab } from '../navigation/tabs';
import type { LiveController } from '../state';
import { StepRefusal } from '../trace';
import { runCodeStep } from './code-steps';
import { isCodeStep } from './step';
import type { Step } from './step';
import { setInput, tap } from './touches';

export function applyStep(machine: Machine, step: Step): void {
  if ('tap' in step) tap(machine, step);
  else if ('set' in step) setInput(machine, step.set, step.value);
  else if ('tab' in step) tapTab(machine, mustFind(machine, 'tabs', step.from), step.tab);
  else if ('page' in step) turnPage(machine, mustFind(machine, 'pages', step.from), step.page);
  else if ('swipeDown' in step) swipeAway(machine);
  else if (isCodeStep(step)) runCodeStep(machine, step);
}

function mustFind(machine: Machine, kind: 'tabs' | 'pages', from?: string): LiveController {
  const container = containerOnScreen(machine, from, (controller) => controller.kind === kind);
  if (!container) throw new StepRefusal(`No ${kind} are on screen.`);
  return container;
}

function swipeAway(machine: Machine): void {
  const dismissed = swipeDown(machine);
  settle(machine);
  if (dismissed) machine.emit('didDismiss', dismissed);
}
