import { devicesFor } from '../../../../src/layout';
import type { Orientation, Screen } from '../../../../src/layout';
import { screenFor } from '../../../../src/play';
import type { Size, Storyboard } from '../../../../src/storyboard';

/** What the reviewer has chosen to play on. What is left out follows the phone, or else the file. */
export interface ScreenChoice {
  readonly device?: string | undefined;
  readonly orientation?: Orientation | undefined;
}

/** It has no notch to draw under the real one. */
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
