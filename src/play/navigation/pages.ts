import { addPage, suppliedPages } from '../lifecycle/instantiate';
import type { Machine } from '../machine';
import type { PlaySetup } from '../setup';
import type { LiveController } from '../state';
import { StepRefusal } from '../trace';
import { detach } from '../tree';

export function pageCount(setup: PlaySetup, pager: LiveController): number {
  return pager.isImplicit ? pager.children.length : suppliedPages(setup, pager).length;
}

/** WatchKit keeps all its pages. A page view controller holds only the one in view. */
export function turnPage(machine: Machine, pager: LiveController, index: number): void {
  const count = pageCount(machine.setup, pager);
  if (index >= count) {
    throw new StepRefusal(`${pager.name} has ${count} pages, so there is no page ${index}.`);
  }
  if (index === pager.selected) return;
  machine.transition = 'tab';
  pager.selected = index;
  if (pager.isImplicit) return;
  for (const page of pager.children) detach(page);
  addPage(machine, pager);
}
