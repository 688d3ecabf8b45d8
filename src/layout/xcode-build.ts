import type { Storyboard } from '../storyboard/storyboard';
import { numberValue } from '../storyboard/values';

/** The first `toolsVersion` of each Xcode that changed how Interface Builder lays scenes out. */
export const XCODE = {
  5: 4000,
  6: 6000,
  7: 8000,
  8: 11000,
  9: 13000,
  10: 14200,
  11: 14700,
  12: 17000,
  13: 19000,
  14: 21000,
  16: 23000,
  16.3: 23700,
  26: 24000,
} as const;

/** What a scene is laid out as when no stored frames tie it to a version of Xcode. */
export const CURRENT_BUILD = XCODE[16];

/** `toolsVersion` as a number that grows with time. Some releases of Xcode 15 wrote 32700. */
export function xcodeBuild(storyboard: Storyboard): number {
  const build = numberValue(storyboard.root, 'toolsVersion') ?? CURRENT_BUILD;
  return Math.floor(build) === 32700 ? 22600 : build;
}
