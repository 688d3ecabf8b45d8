import type { Segue } from '../../storyboard/scene';
import type { Machine } from '../machine';
import { noteOf } from '../notes';
import type { LiveController } from '../state';

/** Asks the source, whose answer the notes file gives. WatchKit never asks. */
export function shouldPerform(
  machine: Machine,
  source: LiveController,
  segue: Segue,
  sender?: string,
): boolean {
  if (machine.platform === 'watchOS') return true;
  const isVetoed = noteOf(machine.setup.project, source.file, 'segues', segue.id)?.vetoed ?? false;
  machine.emit('shouldPerformSegue', source, {
    segue: segue.id,
    sender,
    detail: `returns ${!isVetoed}`,
  });
  return !isVetoed;
}
