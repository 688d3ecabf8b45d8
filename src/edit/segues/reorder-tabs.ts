import { InputError } from '../../base/input-error';
import { withList } from '../../storyboard/change/change-element';
import { updateLocated } from '../../storyboard/change/update';
import type { Storyboard } from '../../storyboard/storyboard';
import { listOf, type XmlElement } from '../../xml/tree';
import { mustFindSegue } from './change-kind';
import { seguesOwnedBy } from './segue-choices';

/** A tab bar controller's tab segues. Their order in the file is the order of the tabs. */
export function tabSeguesOf(controller: XmlElement): XmlElement[] {
  return seguesOwnedBy(controller).filter(
    ({ attributes }) => attributes.relationship === 'viewControllers',
  );
}

/** Makes the tab that a segue stands for the one at `index`, counted from 0. */
export function moveTab(storyboard: Storyboard, segueId: string, index: number): Storyboard {
  const { segue, source } = mustFindSegue(storyboard, segueId);
  const tabs = tabSeguesOf(source.element);
  if (!tabs.includes(segue.element)) throw new InputError(`The segue "${segueId}" is not a tab.`);
  const reordered = tabs
    .filter((tab) => tab !== segue.element)
    .toSpliced(Math.max(0, index), 0, segue.element);
  const connections = listOf(source.element, 'connections').map(
    (connection) => reordered[tabs.indexOf(connection)] ?? connection,
  );
  return updateLocated(storyboard, source, (controller) =>
    withList(controller, 'connections', connections),
  );
}
