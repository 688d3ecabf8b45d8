import type { Kind } from './kind';
import { choice, color, flag, FRACTION, heldBy, number, text, type Property } from './property';

/** What every view inherits from UIView. */
export const VIEW_PROPERTIES: readonly Property[] = [
  color('backgroundColor', 'Background'),
  color('tintColor', 'Tint'),
  number('alpha', 'Alpha', '1', FRACTION),
  choice('contentMode', 'Content Mode', {
    scaleToFill: 'Scale To Fill',
    scaleAspectFit: 'Aspect Fit',
    scaleAspectFill: 'Aspect Fill',
    redraw: 'Redraw',
    center: 'Center',
    top: 'Top',
    bottom: 'Bottom',
    left: 'Left',
    right: 'Right',
    TopLeft: 'Top Left',
    topRight: 'Top Right',
  }),
  number('tag', 'Tag', '0', { integer: true }),
  flag('hidden', 'Hidden'),
  flag('clipsSubviews', 'Clips to Bounds'),
  flag('userInteractionEnabled', 'User Interaction Enabled', 'YES'),
  flag('multipleTouchEnabled', 'Multiple Touch'),
  flag('opaque', 'Opaque', 'YES'),
];

export const ACCESSIBILITY_PROPERTIES: readonly Property[] = heldBy(
  { tag: 'accessibility', key: 'accessibilityConfiguration' },
  [
    text('label', 'Accessibility Label'),
    text('hint', 'Accessibility Hint'),
    text('identifier', 'Accessibility Identifier'),
  ],
);

export const ENABLED = flag('enabled', 'Enabled', 'YES');

export const TEXT_ALIGNMENT = choice(
  'textAlignment',
  'Alignment',
  { natural: 'Natural', left: 'Left', center: 'Center', right: 'Right', justified: 'Justified' },
  'left',
);

export const DYNAMIC_TYPE = flag('adjustsFontForContentSizeCategory', 'Automatically Adjusts Font');

export const SCROLL_INDICATORS: readonly Property[] = [
  flag('showsHorizontalScrollIndicator', 'Shows Horizontal Indicator', 'YES'),
  flag('showsVerticalScrollIndicator', 'Shows Vertical Indicator', 'YES'),
  flag('alwaysBounceVertical', 'Bounce Vertically'),
];

export const BAR_STYLE = choice(
  'barStyle',
  'Bar Style',
  { default: 'Default', black: 'Black', blackOpaque: 'Black Opaque' },
  'default',
);

export const KEYBOARD_PROPERTIES: readonly Property[] = heldBy(
  { tag: 'textInputTraits', key: 'textInputTraits' },
  [
    choice(
      'keyboardType',
      'Keyboard Type',
      {
        default: 'Default',
        alphabet: 'ASCII Capable',
        emailAddress: 'Email Address',
        URL: 'URL',
        numberPad: 'Number Pad',
        decimalPad: 'Decimal Pad',
        phonePad: 'Phone Pad',
        namePhonePad: 'Name Phone Pad',
        webSearch: 'Web Search',
        numbersAndPunctuation: 'Numbers and Punctuation',
      },
      'default',
    ),
    choice(
      'returnKeyType',
      'Return Key',
      { default: 'Default', next: 'Next', done: 'Done', go: 'Go', search: 'Search', send: 'Send' },
      'default',
    ),
    choice(
      'textContentType',
      'Content Type',
      {
        unspecified: 'Unspecified',
        username: 'Username',
        password: 'Password',
        'new-password': 'New Password',
        email: 'Email Address',
        url: 'URL',
        location: 'Location',
      },
      'unspecified',
    ),
    choice(
      'autocapitalizationType',
      'Capitalization',
      { none: 'None', words: 'Words', sentences: 'Sentences', allCharacters: 'All Characters' },
      'none',
    ),
    choice('autocorrectionType', 'Correction', { default: 'Default', no: 'No' }, 'default'),
    flag('secureTextEntry', 'Secure Text Entry'),
  ],
);

export const PRESENTATION_STYLE = choice(
  'modalPresentationStyle',
  'Presentation',
  {
    automatic: 'Automatic',
    fullScreen: 'Full Screen',
    pageSheet: 'Page Sheet',
    formSheet: 'Form Sheet',
    currentContext: 'Current Context',
    overFullScreen: 'Over Full Screen',
    overCurrentContext: 'Over Current Context',
  },
  'automatic',
);

export const TRANSITION_STYLE = choice(
  'modalTransitionStyle',
  'Transition',
  {
    coverVertical: 'Cover Vertical',
    flipHorizontal: 'Flip Horizontal',
    crossDissolve: 'Cross Dissolve',
    partialCurl: 'Partial Curl',
  },
  'coverVertical',
);

/** A kind of view: its own properties, then UIView's. */
export function viewKind(
  label: string,
  className: string,
  row: Pick<Kind, 'hint'> & Partial<Kind>,
): Kind {
  const properties = [...(row.properties ?? []), ...VIEW_PROPERTIES];
  return { label, className, role: 'view', ...row, properties };
}
