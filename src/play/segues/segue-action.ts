import type { Segue } from '../../storyboard/scene';
import { classOf } from '../lifecycle/classes';
import { crash } from '../machine';
import type { Machine, Place } from '../machine';
import { noteOf } from '../notes';
import type { LiveController } from '../state';

/** Calls a segue's `@IBSegueAction`. Unless it crashes, the destination is created either way. */
export function runSegueAction(
  machine: Machine,
  segue: Segue,
  place: Place,
  { source, sender }: { source?: LiveController; sender?: string },
): void {
  const selector = segue.element.attributes.destinationCreationSelector;
  if (!selector) return;
  const { project, code } = machine.setup;
  const fallBack = (cause: string): void =>
    machine.log('warning', `${cause}, so init(coder:) is used.`, source, segue.id);

  if (!source) return fallBack(`No segue leads to this container to receive ${selector}`);
  const className = classOf(machine.setup, source.scene?.controller);
  if (className && code?.hasMethod(className, selector) === false) {
    return fallBack(`${className} does not implement ${selector}`);
  }
  machine.emit('segueAction', source, { segue: segue.id, sender, detail: selector });
  const result = noteOf(project, place.file, 'segues', segue.id)?.actionReturns;
  if (result === 'nil') fallBack(`${selector} returned nil`);
  if (result === 'wrongClass') {
    const message = `${selector} did not return the destination's class, created with the coder.`;
    crash('badSegueAction', message, place);
  }
}
