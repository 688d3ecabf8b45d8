import { memoizeEvictable } from '../../base/memoize';
import type { Storyboard } from '../../storyboard/storyboard';
import { listOf } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import type { PlaySetup } from '../setup';
import type { LiveController } from '../state';

const BASE_CLASSES = new Map([
  ['navigationController', 'UINavigationController'],
  ['tabBarController', 'UITabBarController'],
  ['splitViewController', 'UISplitViewController'],
  ['pageViewController', 'UIPageViewController'],
  ['tableViewController', 'UITableViewController'],
  ['collectionViewController', 'UICollectionViewController'],
]);

/** An object's custom class, unless the source code shows that there is no such class. */
export function classOf(setup: PlaySetup, element: XmlElement | undefined): string | undefined {
  const className = element?.attributes.customClass;
  return className && setup.code?.hasClass(className) !== false ? className : undefined;
}

const declaredClasses = memoizeEvictable(
  (storyboard: Storyboard): ReadonlyMap<string | undefined, XmlElement> =>
    new Map(listOf(storyboard.root, 'classes').map((entry) => [entry.attributes.className, entry])),
);

/** A class and its superclasses, as far as the `<classes>` block that Xcode 4 wrote has them. */
function declarationsOf(storyboard: Storyboard, className: string | undefined): XmlElement[] {
  const classes = declaredClasses(storyboard);
  const found = new Set<XmlElement>();
  let entry = classes.get(className);
  while (className !== undefined && entry && !found.has(entry)) {
    found.add(entry);
    entry = classes.get(entry.attributes.superclassName ?? '');
  }
  return [...found];
}

export function declaresAction(
  storyboard: Storyboard,
  className: string,
  selector: string,
): boolean {
  return declarationsOf(storyboard, className)
    .flatMap((entry) => listOf(entry, 'relationships'))
    .some(({ attributes }) => attributes.kind === 'action' && attributes.name === selector);
}

/** Every class that a controller is known to be an instance of, its own first. */
export function classNamesOf(storyboard: Storyboard, controller: LiveController): string[] {
  const element = controller.scene?.controller;
  const own = element?.attributes.customClass;
  const inherited = declarationsOf(storyboard, own).map((entry) => entry.attributes.superclassName);
  const base = BASE_CLASSES.get(element?.tag ?? `${controller.kind}Controller`);
  return [own, ...inherited, base, 'UIViewController'].filter((name) => name !== undefined);
}
