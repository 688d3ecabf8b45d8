import type { XmlElement } from '../../xml/tree';
import type { Kind, Kinds } from './kind';
import { choice, flag, LENGTH, number, text, type Property } from './property';
import { segueCanHave } from './segue-parts';
import { PRESENTATION_STYLE, TRANSITION_STYLE } from './shared-properties';

const AT_LEAST_ONE = { min: 1, integer: true };

const SEGUE_PROPERTIES = [
  text('unwindAction', 'Unwind Action'),
  PRESENTATION_STYLE,
  TRANSITION_STYLE,
  flag('animates', 'Animates', 'YES'),
  text('destinationCreationSelector', 'Segue Action'),
];

function gesture(name: string, hint: string, properties: readonly Property[] = []): Kind {
  const className = `UI${name.replaceAll(' ', '')}GestureRecognizer`;
  return {
    label: `${name} Gesture Recognizer`,
    hint,
    role: 'gesture',
    className,
    properties,
    events: [],
    outlets: ['delegate'],
  };
}

function plain(label: string, hint: string, properties: readonly Property[] = []): Kind {
  return { label, hint, role: 'other', properties };
}

function connection(label: string, hint: string, properties: readonly Property[]): Kind {
  return { label, hint, role: 'connection', properties };
}

export const OBJECTS: Kinds = {
  tapGestureRecognizer: gesture('Tap', 'Makes a view respond to taps.', [
    number('numberOfTapsRequired', 'Taps', '1', AT_LEAST_ONE),
    number('numberOfTouchesRequired', 'Touches', '1', AT_LEAST_ONE),
    flag('cancelsTouchesInView', 'Cancels Touches in View', 'YES'),
    flag('delaysTouchesBegan', 'Delays Touches Began'),
  ]),
  // Xcode's own spelling.
  pongPressGestureRecognizer: gesture('Long Press', 'Makes a view respond to touch and hold.', [
    number('minimumPressDuration', 'Minimum Duration', undefined, LENGTH),
    number('allowableMovement', 'Tolerance', undefined, LENGTH),
  ]),
  swipeGestureRecognizer: gesture('Swipe', 'Makes a view respond to a swipe.', [
    choice('direction', 'Direction', { right: 'Right', left: 'Left', up: 'Up', down: 'Down' }),
  ]),
  panGestureRecognizer: gesture('Pan', 'Makes a view respond to dragging.', [
    number('minimumNumberOfTouches', 'Minimum Touches', undefined, AT_LEAST_ONE),
  ]),
  pinchGestureRecognizer: gesture('Pinch', 'Makes a view respond to pinching.'),
  segue: {
    ...connection('Segue', 'A way from one scene to another.', [
      text('identifier', 'Identifier'),
      ...SEGUE_PROPERTIES.map((property) => ({
        ...property,
        when: (segue: XmlElement) => segueCanHave(segue.attributes.kind ?? '', property.name),
      })),
    ]),
    className: 'UIStoryboardSegue',
  },
  outlet: connection('Outlet', 'Lets code reach an object through a property.', [
    text('property', 'Property'),
  ]),
  outletCollection: connection(
    'Outlet Collection',
    'Lets code reach several objects through one property.',
    [text('property', 'Property')],
  ),
  action: connection('Action', 'Calls a method when the user does something.', [
    text('selector', 'Selector'),
  ]),
  constraint: {
    ...plain('Constraint', 'A rule for the size or place of a view.'),
    className: 'NSLayoutConstraint',
    icon: 'Ruler',
  },
  viewLayoutGuide: {
    ...plain(
      'Layout Guide',
      'An area to constrain views to, such as the part of the screen that bars leave free.',
    ),
    icon: 'Frame',
  },
  viewControllerLayoutGuide: {
    ...plain(
      'Layout Guide',
      'The edge of the top or bottom bar, in storyboards without safe areas.',
    ),
    icon: 'Frame',
  },
  scene: plain('Scene', 'One screen of the app.'),
  exit: {
    ...plain('Exit', 'Where unwind segues go, to return to an earlier scene.'),
    icon: 'LogOut',
  },
  placeholder: {
    ...plain(
      'First Responder',
      'Stands for whichever object has the focus when an action is sent.',
    ),
    icon: 'Circle',
  },
  customObject: {
    ...plain('Object', 'An object of your own class that is made with the scene.'),
    className: 'NSObject',
  },
};
