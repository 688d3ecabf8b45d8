import type { SourceClass } from '../../source/source-index';
import { CATALOG } from '../../storyboard/catalog';
import { platformOf, type Platform, type Storyboard } from '../../storyboard/storyboard';
import type { XmlElement } from '../../xml/tree';
import type { Context } from '../rule';

/** The catalog covers UIKit. Elsewhere we know the classes of the objects that take connections. */
const OTHER_CLASSES = new Map<Platform, ReadonlyMap<string, string>>([
  [
    'macOS',
    new Map([
      ['viewController', 'NSViewController'],
      ['windowController', 'NSWindowController'],
      ['splitViewController', 'NSSplitViewController'],
      ['tabViewController', 'NSTabViewController'],
      ['customView', 'NSView'],
      ['segue', 'NSStoryboardSegue'],
    ]),
  ],
  ['watchOS', new Map([['controller', 'WKInterfaceController']])],
]);

/** The class that an object has when it has no custom one. */
export function systemClassOf({ tag }: XmlElement, storyboard: Storyboard): string | undefined {
  const others = OTHER_CLASSES.get(platformOf(storyboard));
  return others ? others.get(tag) : CATALOG.get(tag)?.className;
}

/** An object's custom class. The first responder has none, since it is never instantiated. */
export function customClassOf({ attributes }: XmlElement): string | undefined {
  return attributes.sceneMemberID === 'firstResponder'
    ? undefined
    : attributes.customClass || undefined;
}

/** An object's class, if the project has code and we can find the class in it. */
export function classOf(
  element: XmlElement,
  { source, storyboard, path }: Context,
): SourceClass | undefined {
  const name = customClassOf(element) ?? systemClassOf(element, storyboard);
  return name === undefined ? undefined : source?.classNamed(name, path);
}
