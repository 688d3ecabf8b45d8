import { ANY_DEVICE } from '../layout/devices';
import type { Orientation, Screen } from '../layout/devices';
import { chosenScreen } from '../layout/file-screen';
import type { Storyboard } from '../storyboard/storyboard';

const USUAL_PHONE = 'retina4_7';

/** The screen to play on: the chosen one, else the file's own. No app runs on Xcode 6's square. */
export function screenFor(
  storyboard: Storyboard,
  { device, orientation }: { device?: string; orientation?: Orientation } = {},
): Screen {
  const screen = chosenScreen(storyboard, { device, orientation });
  return screen.device === ANY_DEVICE
    ? chosenScreen(storyboard, { device: USUAL_PHONE, orientation })
    : screen;
}
