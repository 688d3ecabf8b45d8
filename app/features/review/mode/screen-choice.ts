import { devicesFor, type Orientation, type Screen } from '../../../../src/layout';
import { screenFor } from '../../../../src/play';
import type { Size, Storyboard } from '../../../../src/storyboard';

/** The screen that the reviewer chose. A missing option follows their phone, or else the file. */
export interface ScreenChoice {
  readonly device?: string | undefined;
  readonly orientation?: Orientation | undefined;
}

/** This device has no notch, so none is drawn under the phone's real one. */
const PLAIN_PHONE = 'retina4_7';

export function fillsPhone(storyboard: Storyboard, room: Size | undefined): room is Size {
  return room !== undefined && screenFor(storyboard).device.family === 'iphone';
}

/** On a phone, an iPhone app is laid out for the `room` that there is, and so fills it. */
export function chooseScreen(
  storyboard: Storyboard,
  { device, orientation }: ScreenChoice,
  room: Size | undefined,
): Screen {
  if (device === undefined && fillsPhone(storyboard, room)) {
    const held = room.width > room.height ? 'landscape' : 'portrait';
    return { ...screenFor(storyboard, { device: PLAIN_PHONE, orientation: held }), ...room };
  }
  return screenFor(storyboard, choiceFor(storyboard, { device, orientation }));
}

/** A project's storyboards may be for different platforms, so not every choice suits each. */
export function choiceFor(
  storyboard: Storyboard,
  { device, orientation }: ScreenChoice,
): ScreenChoice {
  return { device: devicesFor(storyboard).find(({ id }) => id === device)?.id, orientation };
}
