import { EXTENT, RECT_SIDES } from '../../../layout/rects';
import { withAttribute } from '../../../storyboard/change/change-element';
import { deviceElement, type Storyboard } from '../../../storyboard/storyboard';
import { isYes, keyed, rectValue } from '../../../storyboard/values';
import { childByTag, type XmlElement } from '../../../xml/tree';
import { isDecided } from '../../noise/frames';
import type { Entry } from '../../versions';
import type { Site } from '../attempt';
import { otherSide, SIDES, type Side } from '../conflict';
import { agreed, mapThree, type Three } from '../three';

// Xcode rewrites frames whenever the file is viewed on another screen, so the two go together.

const SPRINGS = {
  x: ['flexibleMinX', 'widthSizable', 'flexibleMaxX'],
  y: ['flexibleMinY', 'heightSizable', 'flexibleMaxY'],
} as const;

/** The sides that changed the file's device or orientation, unless both made the same change. */
export function sidesWithNewScreen(inputs: Three<Storyboard>): Side[] {
  const screens = mapThree(inputs, screenOf);
  if (screens.ours === screens.theirs) return [];
  return SIDES.filter((side) => screens[side] !== screens.base);
}

/** Takes the device from the side whose frames are kept, and the appearance from the side that changed it. */
export function mergeDevice(
  { attempt, owner }: Site,
  devices: Three<XmlElement | undefined>,
): XmlElement | undefined {
  const device = devices[attempt.preferred];
  const appearances = mapThree(devices, (element) => element?.attributes.appearance);
  const appearance = agreed(appearances, owner.base !== undefined, Object.is)?.value;
  return device && appearance ? withAttribute(device, 'appearance', appearance) : device;
}

/** Whether the losing side's change to a frame came only from a device that the merge does not keep. */
export function isFrameOfLostScreen({ attempt, owner }: Site): boolean {
  const [before, after] = [owner.base, owner[otherSide(attempt.preferred)]];
  if (attempt.newScreens.length < 2 || !before || attempt.pinned.has(after.id)) return false;
  const [was, is] = [rectValue(before.element, 'frame'), rectValue(after.element, 'frame')];
  if (!was || !is) return false;
  return RECT_SIDES.every(
    (part) =>
      (isDecided(before, part) && isDecided(after, part)) ||
      Math.abs(was[part] + autoresizing(before, after, part) - is[part]) <= 1,
  );
}

function screenOf(storyboard: Storyboard): string {
  const device = deviceElement(storyboard);
  const { id, orientation = 'portrait', layout } = device?.attributes ?? {};
  const adaptation = layout ?? childByTag(device, 'adaptation')?.attributes.id ?? 'fullscreen';
  return `${id} ${orientation} ${adaptation}`;
}

/** How far springs move a part of a frame: they share the superview's growth by their lengths. */
function autoresizing(before: Entry, after: Entry, part: (typeof RECT_SIDES)[number]): number {
  const start = part === 'x' || part === 'width' ? 'x' : 'y';
  const length = EXTENT[start];
  const [frame, room, newRoom] = [before, before.parent, after.parent].map((view) =>
    rectValue(view?.element, 'frame'),
  );
  if (!frame || !room || !newRoom) return 0;
  const mask = keyed(before.element, 'autoresizingMask')?.attributes;
  const [lead, own, trail] = [
    frame[start],
    frame[length],
    room[length] - frame[start] - frame[length],
  ].map((span, at) => (isYes(mask?.[SPRINGS[start][at]!]) ? Math.max(span, 1e-3) : 0)) as [
    number,
    number,
    number,
  ];
  const share = (part === start ? lead : own) / (lead + own + trail || 1);
  return share * (newRoom[length] - room[length]);
}
