import { isYes } from '../values';
import {
  choice,
  color,
  COUNT,
  flag,
  font,
  FRACTION,
  image,
  number,
  onlyWhen,
  paragraph,
  type Kinds,
} from './property';
import {
  DYNAMIC_TYPE,
  KEYBOARD_PROPERTIES,
  SCROLL_INDICATORS,
  TEXT_ALIGNMENT,
  viewKind,
} from './shared-properties';

const DELEGATE = { outlets: ['delegate'] };

/** Attributed text has these in its runs, and Xcode ignores the view's own. */
const TEXT_STYLE = onlyWhen(
  ({ attributes }) => !isYes(attributes.usesAttributedText),
  [color('textColor', 'Color'), font(), TEXT_ALIGNMENT],
);

export const VIEWS: Kinds = {
  view: viewKind('View', 'UIView', 'A rectangle that holds other views.'),
  label: viewKind('Label', 'UILabel', 'Text that the user reads.', [
    paragraph('text', 'Text'),
    ...TEXT_STYLE,
    number('numberOfLines', 'Lines', '1', COUNT),
    choice('lineBreakMode', 'Line Break', {
      tailTruncation: 'Truncate Tail',
      middleTruncation: 'Truncate Middle',
      headTruncation: 'Truncate Head',
      wordWrap: 'Word Wrap',
      characterWrap: 'Character Wrap',
      clip: 'Clip',
    }),
    number('minimumScaleFactor', 'Minimum Font Scale', '0', FRACTION),
    flag('adjustsFontSizeToFit', 'Shrink to Fit', 'YES'),
    DYNAMIC_TYPE,
    color('highlightedColor', 'Highlighted Color'),
    color('shadowColor', 'Shadow'),
  ]),
  imageView: viewKind('Image View', 'UIImageView', 'A picture or a symbol.', [
    image('image', 'Image'),
    image('highlightedImage', 'Highlighted Image'),
  ]),
  textView: viewKind(
    'Text View',
    'UITextView',
    'Several lines of text that scroll, and can be edited.',
    [
      paragraph('text', 'Text'),
      ...TEXT_STYLE,
      flag('editable', 'Editable', 'YES'),
      flag('selectable', 'Selectable', 'YES'),
      flag('scrollEnabled', 'Scrolling Enabled', 'YES'),
      DYNAMIC_TYPE,
      ...KEYBOARD_PROPERTIES,
    ],
    DELEGATE,
  ),
  stackView: viewKind('Stack View', 'UIStackView', 'Lines its views up in a row or a column.', [
    choice('axis', 'Axis', { horizontal: 'Horizontal', vertical: 'Vertical' }, 'horizontal'),
    choice(
      'alignment',
      'Alignment',
      {
        fill: 'Fill',
        top: 'Top or Leading',
        center: 'Center',
        bottom: 'Bottom or Trailing',
        firstBaseline: 'First Baseline',
        lastBaseline: 'Last Baseline',
      },
      'fill',
    ),
    choice(
      'distribution',
      'Distribution',
      {
        fill: 'Fill',
        fillEqually: 'Fill Equally',
        fillProportionally: 'Fill Proportionally',
        equalSpacing: 'Equal Spacing',
      },
      'fill',
    ),
    number('spacing', 'Spacing', '0'),
    flag('baselineRelativeArrangement', 'Baseline Relative'),
  ]),
  scrollView: viewKind(
    'Scroll View',
    'UIScrollView',
    'Scrolls content that is larger than itself.',
    [
      flag('pagingEnabled', 'Paging Enabled'),
      flag('bounces', 'Bounce on Scroll', 'YES'),
      ...SCROLL_INDICATORS,
    ],
    DELEGATE,
  ),
  containerView: viewKind('Container View', 'UIView', 'Shows another scene inside this one.'),
  visualEffectView: viewKind(
    'Visual Effect View',
    'UIVisualEffectView',
    'Blurs what lies behind it.',
  ),
  activityIndicatorView: viewKind(
    'Activity Indicator',
    'UIActivityIndicatorView',
    'A spinner, for waits of unknown length.',
    [
      choice('style', 'Style', {
        medium: 'Medium',
        gray: 'Gray',
        white: 'White',
        whiteLarge: 'Large White',
      }),
      color('color', 'Color'),
      flag('animating', 'Animating'),
      flag('hidesWhenStopped', 'Hides When Stopped'),
    ],
  ),
  progressView: viewKind(
    'Progress View',
    'UIProgressView',
    'A bar that shows how far a task has come.',
    [
      number('progress', 'Progress', '0', FRACTION),
      color('progressTintColor', 'Progress Tint'),
      color('trackTintColor', 'Track Tint'),
    ],
  ),
  pickerView: viewKind('Picker View', 'UIPickerView', 'A wheel of values that code supplies.', [], {
    outlets: ['dataSource', 'delegate'],
  }),
  mapView: viewKind(
    'Map View',
    'MKMapView',
    'A map that pans and zooms.',
    [
      choice('mapType', 'Type', { standard: 'Standard', hybrid: 'Hybrid' }),
      flag('showsUserLocation', 'Shows User Location'),
      flag('zoomEnabled', 'Allows Zooming', 'YES'),
      flag('scrollEnabled', 'Allows Scrolling', 'YES'),
      flag('rotateEnabled', 'Allows Rotating', 'YES'),
    ],
    DELEGATE,
  ),
  wkWebView: viewKind('Web View', 'WKWebView', 'Shows a web page.', [
    flag('allowsBackForwardNavigationGestures', 'Back and Forward Gestures'),
    flag('allowsLinkPreview', 'Link Preview', 'YES'),
  ]),
  webView: viewKind(
    'Web View (deprecated)',
    'UIWebView',
    'Shows a web page, in apps before iOS 12.',
    [flag('scalesPageToFit', 'Scales Page to Fit')],
    DELEGATE,
  ),
  sceneKitView: viewKind('SceneKit View', 'SCNView', 'Shows a 3D scene.'),
  skView: viewKind('SpriteKit View', 'SKView', 'Shows a 2D game scene.'),
  arscnView: viewKind('ARKit SceneKit View', 'ARSCNView', 'Shows 3D content over the camera.'),
  arskView: viewKind('ARKit SpriteKit View', 'ARSKView', 'Shows 2D content over the camera.'),
  mtkView: viewKind('MetalKit View', 'MTKView', 'A surface drawn with Metal.'),
  glkView: viewKind('GLKit View', 'GLKView', 'A surface drawn with OpenGL ES.', [], DELEGATE),
};
