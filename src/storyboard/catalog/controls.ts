import type { XmlElement } from '../../xml/tree';
import {
  choice,
  color,
  COUNT,
  flag,
  font,
  heldBy,
  image,
  LENGTH,
  number,
  onlyWhen,
  text,
  type Kinds,
} from './property';
import {
  BAR_STYLE,
  DYNAMIC_TYPE,
  ENABLED,
  KEYBOARD_PROPERTIES,
  TEXT_ALIGNMENT,
  viewKind,
} from './shared-properties';

const VALUE_CHANGED = { events: ['valueChanged'] };

export const NORMAL_STATE = { tag: 'state', key: 'normal' };
export const BUTTON_CONFIGURATION = { tag: 'buttonConfiguration', key: 'configuration' };

/** Since iOS 15 a button may have a configuration, which then overrides its states. */
function isConfigured(button: XmlElement): boolean {
  return button.children.some((child) => child.tag === BUTTON_CONFIGURATION.tag);
}

/** These types show only the system's picture. Xcode warns about a title, and drops it. */
export function isImageOnly({ attributes }: XmlElement): boolean {
  return /^(detailDisclosure|infoLight|infoDark|contactAdd|close)$/.test(
    attributes.buttonType ?? '',
  );
}

const BUTTON_PROPERTIES = [
  ...onlyWhen(
    isConfigured,
    heldBy(BUTTON_CONFIGURATION, [
      text('title', 'Title'),
      choice('style', 'Style', { plain: 'Plain', gray: 'Gray' }),
      color('baseForegroundColor', 'Foreground'),
      color('baseBackgroundColor', 'Fill'),
      font('titleFontDescription'),
    ]),
  ),
  ...onlyWhen(
    (button) => !isConfigured(button) && !isImageOnly(button),
    [
      ...heldBy(NORMAL_STATE, [
        text('title', 'Title'),
        color('titleColor', 'Text Color'),
        image('image', 'Image'),
        image('backgroundImage', 'Background Image'),
      ]),
      font(),
    ],
  ),
  choice(
    'buttonType',
    'Type',
    {
      custom: 'Custom',
      system: 'System',
      roundedRect: 'System (before Xcode 12)',
      detailDisclosure: 'Detail Disclosure',
      infoLight: 'Info Light',
      infoDark: 'Info Dark',
      contactAdd: 'Add Contact',
      close: 'Close',
    },
    'custom',
  ),
  choice('contentHorizontalAlignment', 'Alignment', {
    left: 'Left',
    center: 'Center',
    right: 'Right',
  }),
  ENABLED,
];

export const CONTROLS: Kinds = {
  button: viewKind('Button', 'UIButton', 'Does something when tapped.', BUTTON_PROPERTIES, {
    events: ['touchUpInside', 'primaryActionTriggered'],
  }),
  textField: viewKind(
    'Text Field',
    'UITextField',
    'One line of text that the user types.',
    [
      text('placeholder', 'Placeholder'),
      text('text', 'Text'),
      color('textColor', 'Color'),
      font(),
      TEXT_ALIGNMENT,
      choice(
        'borderStyle',
        'Border Style',
        { none: 'None', line: 'Line', bezel: 'Bezel', roundedRect: 'Rounded' },
        'none',
      ),
      choice(
        'clearButtonMode',
        'Clear Button',
        { never: 'Never', whileEditing: 'While Editing', always: 'Always' },
        'never',
      ),
      ...KEYBOARD_PROPERTIES,
      DYNAMIC_TYPE,
      ENABLED,
    ],
    {
      events: ['editingChanged', 'editingDidBegin', 'editingDidEnd', 'editingDidEndOnExit'],
      outlets: ['delegate'],
    },
  ),
  switch: viewKind(
    'Switch',
    'UISwitch',
    'Turns something on or off.',
    [flag('on', 'On'), color('onTintColor', 'On Tint'), color('thumbTintColor', 'Thumb Tint')],
    VALUE_CHANGED,
  ),
  slider: viewKind(
    'Slider',
    'UISlider',
    'Picks a value from a range by dragging.',
    [
      number('value', 'Value', '0'),
      number('minValue', 'Minimum'),
      number('maxValue', 'Maximum'),
      color('minimumTrackTintColor', 'Minimum Track'),
      color('maximumTrackTintColor', 'Maximum Track'),
      color('thumbTintColor', 'Thumb Tint'),
      flag('continuous', 'Continuous Updates', 'YES'),
      ENABLED,
    ],
    VALUE_CHANGED,
  ),
  stepper: viewKind(
    'Stepper',
    'UIStepper',
    'Minus and plus buttons for a number.',
    [
      number('value', 'Value', '0'),
      number('minimumValue', 'Minimum', '0'),
      number('maximumValue', 'Maximum'),
      number('stepValue', 'Step', '1', LENGTH),
      flag('autorepeat', 'Autorepeat', 'YES'),
      flag('wraps', 'Wrap'),
    ],
    VALUE_CHANGED,
  ),
  segmentedControl: viewKind(
    'Segmented Control',
    'UISegmentedControl',
    'Picks one of a few choices, side by side.',
    [
      number('selectedSegmentIndex', 'Selected Segment', undefined, COUNT),
      color('selectedSegmentTintColor', 'Selected Tint'),
    ],
    VALUE_CHANGED,
  ),
  pageControl: viewKind(
    'Page Control',
    'UIPageControl',
    'Dots that count pages.',
    [
      number('numberOfPages', 'Pages', '0', COUNT),
      color('pageIndicatorTintColor', 'Dots'),
      color('currentPageIndicatorTintColor', 'Current Dot'),
    ],
    VALUE_CHANGED,
  ),
  datePicker: viewKind(
    'Date Picker',
    'UIDatePicker',
    'Picks a date or a time.',
    [
      choice('datePickerMode', 'Mode', { dateAndTime: 'Date and Time', date: 'Date' }),
      choice('style', 'Style', { automatic: 'Automatic', wheels: 'Wheels' }, 'automatic'),
      number('minuteInterval', 'Minute Interval', undefined, { min: 1, max: 30, integer: true }),
    ],
    VALUE_CHANGED,
  ),
  searchBar: viewKind(
    'Search Bar',
    'UISearchBar',
    'A field for searching.',
    [
      text('placeholder', 'Placeholder'),
      choice(
        'searchBarStyle',
        'Search Style',
        { default: 'Default', minimal: 'Minimal' },
        'default',
      ),
      BAR_STYLE,
      color('barTintColor', 'Bar Tint'),
      ...KEYBOARD_PROPERTIES,
    ],
    { outlets: ['delegate'] },
  ),
  refreshControl: viewKind(
    'Refresh Control',
    'UIRefreshControl',
    'Pull down to refresh.',
    [ENABLED],
    VALUE_CHANGED,
  ),
};
