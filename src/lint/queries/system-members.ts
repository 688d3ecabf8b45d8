import { CATALOG } from '../../storyboard/catalog';

/** What Apple's classes declare themselves, besides the outlets in the catalog. */
const OUTLETS = tableOf({
  UIViewController: 'view searchDisplayController transitioningDelegate',
  UITableViewController: 'tableView refreshControl',
  UICollectionViewController: 'collectionView',
  UINavigationController: 'delegate',
  UITabBarController: 'delegate',
  UISplitViewController: 'delegate',
  UIPageViewController: 'delegate dataSource',
  AVPlayerViewController: 'delegate',
  GLKViewController: 'delegate',
  UIView: 'gestureRecognizers',
  UITableView: 'prefetchDataSource dragDelegate dropDelegate backgroundView',
  UICollectionView: 'prefetchDataSource dragDelegate dropDelegate backgroundView',
  UITableViewCell:
    'accessoryView editingAccessoryView backgroundView selectedBackgroundView textLabel detailTextLabel imageView',
  UICollectionViewCell: 'backgroundView selectedBackgroundView',
  UITextField: 'inputView inputAccessoryView leftView rightView',
  UITextView: 'inputView inputAccessoryView',
  UISearchBar: 'inputAccessoryView',
  UINavigationBar: 'delegate',
  UITabBar: 'delegate',
  UIToolbar: 'delegate',
  WKWebView: 'navigationDelegate UIDelegate',
  UINavigationItem: 'titleView leftBarButtonItem rightBarButtonItem backBarButtonItem',
  UIBarButtonItem: 'customView',
  UIGestureRecognizer: 'delegate',
  NSResponder: 'menu touchBar',
  NSViewController: 'view sourceItemView',
  NSSplitViewController: 'splitView',
  NSTabViewController: 'tabView',
  NSPageController: 'delegate',
  NSCollectionViewItem: 'imageView textField',
  NSTableCellView: 'imageView textField',
  NSWindowController: 'window',
  NSObjectController: 'content',
});

const CATALOG_OUTLETS = new Map(
  [...CATALOG.values()].map((kind) => [kind.className, kind.outlets]),
);

const ACTIONS = tableOf({
  UIResponder:
    'becomeFirstResponder resignFirstResponder cut: copy: paste: delete: select: selectAll:',
  UIView: 'endEditing:',
  NSViewController: 'dismissController:',
  NSSplitViewController: 'toggleSidebar: toggleInspector:',
  NSPageController: 'navigateBack: navigateForward: takeSelectedIndexFrom:',
  NSWindowController: 'showWindow: dismissController:',
  NSObjectController: 'add: remove: fetch:',
  NSArrayController: 'insert: selectNext: selectPrevious:',
});

/** These have too many outlets and actions to list, so any name may be one of them. */
const OPEN_ENDED = new Set(
  `NSView NSWindow NSApplication NSCell NSMenu NSMenuItem NSToolbar NSToolbarItem NSTableColumn
  NSGestureRecognizer UISearchDisplayController`.split(/\s+/),
);

export type MemberKind = 'outlet' | 'action';

export function isSystemMember(
  lineage: readonly string[],
  kind: MemberKind,
  name: string,
): boolean {
  const tables = kind === 'outlet' ? [OUTLETS, CATALOG_OUTLETS] : [ACTIONS];
  return lineage.some((type) => tables.some((table) => table.get(type)?.includes(name)));
}

export function mayBeSystemMember(
  lineage: readonly string[],
  kind: MemberKind,
  name: string,
): boolean {
  // A prefix such as `hero_` marks what a library adds to one of Apple's classes.
  const isFromLibrary = /^[a-z]{2,5}_/.test(name);
  return (
    isFromLibrary ||
    lineage.some((type) => OPEN_ENDED.has(type)) ||
    isSystemMember(lineage, kind, name)
  );
}

function tableOf(names: Record<string, string>): ReadonlyMap<string, readonly string[]> {
  return new Map(Object.entries(names).map(([type, list]) => [type, list.split(' ')]));
}
