import type { Machine } from '../machine';
import { noteOf } from '../notes';
import { isCompact } from '../setup';
import type { LiveController } from '../state';
import { adopt, childInSlot, detach } from '../tree';

export const PRIMARY = 'masterViewController';
export const DETAIL = 'detailViewController';
const COLUMN_ORDER = [PRIMARY, 'supplementaryViewController', DETAIL];

export function isCollapsed(machine: Machine): boolean {
  return machine.platform === 'iOS' && isCompact(machine.setup);
}

/** Orders a new split view's columns, and on a compact screen folds them into the primary's stack. */
export function arrangeSplit(machine: Machine, split: LiveController): void {
  sortColumns(split);
  if (!isCollapsed(machine)) return;
  const [primary, ...others] = split.children;
  const note = noteOf(machine.setup.project, split.file, 'controllers', split.id);
  for (const column of others) {
    if (column.slot === DETAIL) split.retainedDetail = column;
    detach(column);
    if (primary?.kind === 'navigation' && !note?.startsOnPrimary) adopt(primary, column);
  }
}

/** Swaps a whole column, its navigation controller included. */
export function replaceColumn(split: LiveController, column: string, next: LiveController): void {
  const previous = childInSlot(split, column);
  if (previous) detach(previous);
  adopt(split, next, column);
  sortColumns(split);
}

function sortColumns(split: LiveController): void {
  const rank = ({ slot = '' }: LiveController): number => COLUMN_ORDER.indexOf(slot);
  split.children.sort((a, b) => rank(a) - rank(b));
}
