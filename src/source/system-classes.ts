/** Apple's classes that storyboard objects descend from, as each parent and its children. */
const FAMILIES = {
  NSObject: `UIResponder UIBarItem UIGestureRecognizer UIStoryboardSegue UINavigationItem
    UICollectionViewLayout UILayoutGuide UISearchDisplayController NSLayoutConstraint NSResponder
    NSStoryboardSegue NSCell NSMenu NSMenuItem NSToolbar NSToolbarItem NSTableColumn
    NSGestureRecognizer NSObjectController WKInterfaceController`,
  UIResponder: 'UIView UIViewController',
  UIViewController: `UITableViewController UICollectionViewController UINavigationController
    UITabBarController UISplitViewController UIPageViewController UIHostingController
    AVPlayerViewController GLKViewController`,
  UIView: `UILabel UIImageView UIControl UIScrollView UIStackView UITableViewCell
    UICollectionReusableView UINavigationBar UITabBar UIToolbar UISearchBar UIPickerView
    UIActivityIndicatorView UIProgressView UIVisualEffectView UIWebView WKWebView MKMapView
    UITableViewHeaderFooterView`,
  UIControl: `UIButton UITextField UISwitch UISlider UISegmentedControl UIStepper UIPageControl
    UIDatePicker UIRefreshControl`,
  UIScrollView: 'UITableView UICollectionView UITextView',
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

const PARENTS = new Map(
  Object.entries(FAMILIES).flatMap(([parent, children]) =>
    children.split(/\s+/).map((child) => [child, parent] as const),
  ),
);

/** One of Apple's classes and its ancestors, nearest first; empty for a name we do not know. */
export function systemLineage(name: string): string[] {
  if (name === 'NSObject') return [name];
  const parent = PARENTS.get(name);
  return parent ? [name, ...systemLineage(parent)] : [];
}
