import { CATALOG } from '../storyboard/catalog';

/** Apple's classes, as each parent and its children. These add to the catalog's views, and win. */
const FAMILIES = {
  NSObject: `UIResponder UIBarItem UIGestureRecognizer UIStoryboardSegue UINavigationItem
    UICollectionViewLayout UILayoutGuide UISearchDisplayController NSLayoutConstraint NSResponder
    NSStoryboardSegue NSCell NSMenu NSMenuItem NSToolbar NSToolbarItem NSTableColumn
    NSGestureRecognizer NSObjectController WKInterfaceController`,
  UIResponder: 'UIView UIViewController',
  UIViewController: `UITableViewController UICollectionViewController UINavigationController
    UITabBarController UISplitViewController UIPageViewController UIHostingController
    AVPlayerViewController GLKViewController`,
  UIView: 'UIControl UIScrollView UITableViewHeaderFooterView WKWebView MKMapView',
  UICollectionReusableView: 'UICollectionViewCell',
  UICollectionViewCell: 'UICollectionViewListCell',
  UICollectionViewLayout: 'UICollectionViewFlowLayout',
  UIBarItem: 'UIBarButtonItem UITabBarItem',
  UIGestureRecognizer: `UITapGestureRecognizer UIPanGestureRecognizer UISwipeGestureRecognizer
    UIPinchGestureRecognizer UIRotationGestureRecognizer UILongPressGestureRecognizer`,
  NSResponder: 'NSView NSViewController NSWindow NSWindowController NSApplication',
  NSViewController:
    'NSSplitViewController NSTabViewController NSPageController NSCollectionViewItem',
  NSView: 'NSControl NSTableCellView NSScrollView NSStackView NSBox NSCollectionView',
  NSControl: 'NSButton NSTextField NSImageView NSTableView',
  NSTableView: 'NSOutlineView',
  NSWindow: 'NSPanel',
  NSObjectController: 'NSArrayController',
  WKInterfaceController: 'WKUserNotificationInterfaceController WKHostingController',
};

const PARENTS = new Map([
  ...[...CATALOG.values()].flatMap(({ role, className = '', events, traits }) => {
    const parent = events ? 'UIControl' : traits?.includes('scrolls') ? 'UIScrollView' : 'UIView';
    return role === 'view' && className.startsWith('UI') ? [[className, parent] as const] : [];
  }),
  ...Object.entries(FAMILIES).flatMap(([parent, children]) =>
    children.split(/\s+/).map((child) => [child, parent] as const),
  ),
]);

/** One of Apple's classes and its ancestors, nearest first; empty for a name we do not know. */
export function systemLineage(name: string): string[] {
  if (name === 'NSObject') return [name];
  const parent = PARENTS.get(name);
  return parent ? [name, ...systemLineage(parent)] : [];
}
