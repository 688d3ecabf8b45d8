import { isUIKit } from '../../storyboard/storyboard';
import type { Storyboard } from '../../storyboard/storyboard';
import type { XmlElement } from '../../xml/tree';

interface Relationship {
  readonly name: string;
  readonly label: string;
  /** Whether a container can have several, as it can tabs. */
  readonly many?: boolean;
}

const UIKIT_RELATIONSHIPS = new Map<string, readonly Relationship[]>([
  ['navigationController', [{ name: 'rootViewController', label: 'Root View Controller' }]],
  ['tabBarController', [{ name: 'viewControllers', label: 'Tab', many: true }]],
  [
    'splitViewController',
    [
      { name: 'masterViewController', label: 'Primary View Controller' },
      { name: 'detailViewController', label: 'Detail View Controller' },
      { name: 'supplementaryViewController', label: 'Supplementary View Controller' },
    ],
  ],
]);

const OTHER_RELATIONSHIPS = new Map<string, readonly Relationship[]>([
  ['windowController', [{ name: 'window.shadowedContentViewController', label: 'Window Content' }]],
  ['splitViewController', [{ name: 'splitItems', label: 'Split Item', many: true }]],
  ['tabViewController', [{ name: 'tabItems', label: 'Tab Item', many: true }]],
  ['controller', [{ name: 'nextPage', label: 'Next Page' }]],
  [
    'notificationController',
    [
      { name: 'dynamicNotificationInterface', label: 'Dynamic Interface' },
      { name: 'dynamicInteractiveNotificationInterface', label: 'Interactive Interface' },
    ],
  ],
]);

export function relationshipsOf(
  storyboard: Storyboard,
  container: XmlElement,
): readonly Relationship[] {
  return (isUIKit(storyboard) ? UIKIT_RELATIONSHIPS : OTHER_RELATIONSHIPS).get(container.tag) ?? [];
}
