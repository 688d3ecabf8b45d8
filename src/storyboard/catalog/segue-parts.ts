const MODALS = ['presentation', 'modal'];
const POPOVERS = ['popoverPresentation', 'popover'];
const SHOWS = ['show', 'showDetail'];
const ADAPTIVE = [...SHOWS, 'presentation', 'popoverPresentation'];

/** The attributes and keyed children that only some kinds of segue have. */
const KINDS_BY_PART: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    relationship: ['relationship'],
    unwindAction: ['unwind'],
    animates: [...ADAPTIVE, 'modal', 'unwind'],
    modalPresentationStyle: MODALS,
    modalTransitionStyle: MODALS,
    popoverAnchorView: POPOVERS,
    popoverAnchorBarButtonItem: POPOVERS,
    popoverArrowDirection: POPOVERS,
    popoverBehavior: POPOVERS,
    preferredEdge: POPOVERS,
    splitViewControllerTargetIndex: ['replace'],
    action: SHOWS,
    commit: [...ADAPTIVE, 'custom'],
    preview: [...ADAPTIVE, 'custom'],
  }),
);

/** Whether a kind of segue can have an attribute or a keyed child. What we don't know, it can. */
export function segueCanHave(kind: string, part: string): boolean {
  // An unwind goes to a controller that already exists.
  if (part === 'destinationCreationSelector') return kind !== 'unwind';
  return KINDS_BY_PART.get(part)?.includes(kind) ?? true;
}
