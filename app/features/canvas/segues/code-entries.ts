import {
  addAction,
  addOutlet,
  canBeOutletOf,
  canOwnOutlets,
  reachesIntoPrototype,
  selectorFrom,
} from '../../../../src/edit';
import {
  CATALOG,
  idOf,
  isController,
  isLaunchScreen,
  isUIKit,
  objectName,
  type Located,
} from '../../../../src/storyboard';
import { listOf } from '../../../../src/xml';
import {
  actionOffers,
  outletOffers,
  type Code,
  type OutletOffer,
} from '../../../host/inspector/offers';
import { currentStoryboard } from '../../../state/document';
import { editStoryboard } from '../../../state/history';
import type { MenuEntry } from '../../../ui/controls/Menu';
import { askForName } from './segue-dialog';

/** The outlets and actions that can join two objects of one scene. */
export function codeEntries(code: Code, from: Located, to: Located): MenuEntry[] {
  if (from === to || isLaunchScreen(currentStoryboard()!)) return [];
  return [...outletEntries(code, from, to), ...actionEntries(code, from, to)];
}

function outletEntries(code: Code, owner: Located, target: Located): MenuEntry[] {
  if (!canOwnOutlets(owner) || !canBeOutletOf(owner, target)) return [];
  const ends = endsOf(owner, target);
  const connect = (offer: OutletOffer): boolean =>
    editStoryboard(
      'Add Outlet',
      (storyboard) => addOutlet(storyboard, { ...ends, ...offer }).storyboard,
      { select: [ends.source] },
    );
  const entries: MenuEntry[] = outletOffers(code, owner.element, target.element).map((offer) => ({
    label: offer.property,
    hint: isJoined(owner, offer.property, ends.destination) ? 'Connected already' : undefined,
    onSelect: () => connect(offer),
  }));
  if (hasCode(owner)) {
    entries.push({
      label: 'New Outlet…',
      onSelect: () =>
        askForName({
          title: 'Name the outlet',
          hint: `The @IBOutlet property of ${objectName(owner)} that reaches ${objectName(target)}.`,
          label: 'Property',
          placeholder: 'nameField',
          button: 'Add Outlet',
          submit: (property) => connect({ property, isCollection: false }),
        }),
    });
  }
  return entries.length > 0 ? [{ heading: `Outlet to ${objectName(target)}` }, ...entries] : [];
}

function actionEntries(code: Code, sender: Located, receiver: Located): MenuEntry[] {
  const sends = isUIKit(currentStoryboard()!) && CATALOG.get(sender.element.tag)?.events;
  if (!sends || !hasCode(receiver) || reachesIntoPrototype(sender, receiver)) return [];
  const ends = endsOf(sender, receiver);
  const connect = (selector: string): boolean =>
    editStoryboard(
      'Add Action',
      (storyboard) => addAction(storyboard, { ...ends, selector }).storyboard,
      { select: [ends.source] },
    );
  return [
    { heading: `Action of ${objectName(receiver)}` },
    ...actionOffers(code, receiver.element).map((selector) => ({
      label: selector,
      hint: isJoined(sender, selector, ends.destination) ? 'Connected already' : undefined,
      onSelect: () => connect(selector),
    })),
    {
      label: 'New Action…',
      onSelect: () =>
        askForName({
          title: 'Name the action',
          hint: `The @IBAction method that ${objectName(sender)} calls.`,
          label: 'Action',
          placeholder: 'saveTapped',
          button: 'Add Action',
          submit: (name) => connect(selectorFrom(name)),
        }),
    },
  ];
}

function endsOf(from: Located, to: Located): { source: string; destination: string } {
  return { source: idOf(from), destination: idOf(to) };
}

function hasCode(object: Located): boolean {
  return isController(object) || object.element.attributes.customClass !== undefined;
}

function isJoined({ element }: Located, name: string, destination: string): boolean {
  return listOf(element, 'connections').some(
    ({ attributes }) =>
      (attributes.property ?? attributes.selector) === name &&
      attributes.destination === destination,
  );
}
