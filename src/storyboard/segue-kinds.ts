import type { Platform } from './storyboard';

export interface SegueKind {
  readonly kind: string;
  readonly label: string;
  /** One line for people who do not know Interface Builder. */
  readonly hint: string;
  readonly platforms: readonly Platform[];
  /** A transition moves between screens; a structural segue builds one screen out of several. */
  readonly role: 'transition' | 'structure' | 'unwind';
  /** The platforms on which Apple has deprecated it. */
  readonly deprecatedOn?: readonly Platform[];
}

const UIKIT: readonly Platform[] = ['iOS', 'tvOS'];

/** In the order in which menus offer them. */
export const SEGUE_KINDS: readonly SegueKind[] = [
  {
    kind: 'show',
    label: 'Show',
    hint: 'Slides in, with a back button. Outside a navigation controller it is presented.',
    platforms: [...UIKIT, 'macOS'],
    role: 'transition',
  },
  {
    kind: 'showDetail',
    label: 'Show Detail',
    hint: 'Replaces the detail side of a split view.',
    platforms: UIKIT,
    role: 'transition',
  },
  {
    kind: 'presentation',
    label: 'Present Modally',
    hint: 'Covers the screen until it is dismissed.',
    platforms: UIKIT,
    role: 'transition',
  },
  {
    kind: 'popoverPresentation',
    label: 'Present As Popover',
    hint: 'A bubble on an iPad, a sheet on an iPhone.',
    platforms: ['iOS'],
    role: 'transition',
  },
  {
    kind: 'sheet',
    label: 'Sheet',
    hint: 'Attaches to the window until it is dismissed.',
    platforms: ['macOS'],
    role: 'transition',
  },
  {
    kind: 'custom',
    label: 'Custom',
    hint: 'A class of your own performs the transition.',
    platforms: [...UIKIT, 'macOS'],
    role: 'transition',
  },
  {
    kind: 'push',
    label: 'Push',
    hint: 'Slides in, with a back button. On iOS it needs a navigation controller.',
    platforms: ['iOS', 'watchOS'],
    role: 'transition',
    deprecatedOn: UIKIT,
  },
  {
    kind: 'modal',
    label: 'Modal',
    hint: 'Blocks what is behind it until it is dismissed.',
    platforms: ['iOS', 'macOS', 'watchOS'],
    role: 'transition',
    deprecatedOn: UIKIT,
  },
  {
    kind: 'popover',
    label: 'Popover',
    hint: 'A bubble that points at its anchor.',
    platforms: ['iOS', 'macOS'],
    role: 'transition',
    deprecatedOn: UIKIT,
  },
  {
    kind: 'replace',
    label: 'Replace',
    hint: 'Swaps one column of a split view.',
    platforms: ['iOS'],
    role: 'transition',
    deprecatedOn: UIKIT,
  },
  {
    kind: 'embed',
    label: 'Embed',
    hint: 'Shows the scene inside a container view.',
    platforms: [...UIKIT, 'macOS'],
    role: 'structure',
  },
  {
    kind: 'relationship',
    label: 'Relationship',
    hint: 'Makes the scene a root, a tab or a column of its container.',
    platforms: [...UIKIT, 'macOS', 'watchOS'],
    role: 'structure',
  },
  {
    kind: 'unwind',
    label: 'Unwind',
    hint: 'Goes back to the earlier scene that implements the action.',
    platforms: UIKIT,
    role: 'unwind',
  },
];

/** A kind that we do not know is taken for a transition, under its own name. */
export function segueKind(kind: string): SegueKind {
  const known = SEGUE_KINDS.find((entry) => entry.kind === kind);
  return known ?? { kind, label: kind || 'Segue', hint: '', platforms: [], role: 'transition' };
}
