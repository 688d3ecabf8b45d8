import { XCODE, xcodeBuild } from '../layout/xcode-build';
import { platformOf } from '../storyboard/storyboard';
import type { Storyboard } from '../storyboard/storyboard';
import { isYes } from '../storyboard/values';

/** Which forms a file uses, so that what we add looks like what is there. */
export interface Dialect {
  readonly usesAutoLayout: boolean;
  readonly usesSafeAreas: boolean;
  readonly hasSystemColors: boolean;
  readonly isBeforeXcode10: boolean;
  readonly declaresResources: boolean;
}

export function dialectOf(storyboard: Storyboard): Dialect {
  const { useAutolayout, useSafeAreas } = storyboard.root.attributes;
  const version = xcodeBuild(storyboard);
  return {
    usesAutoLayout: isYes(useAutolayout),
    usesSafeAreas: isYes(useSafeAreas),
    hasSystemColors: version >= XCODE[12],
    isBeforeXcode10: version < XCODE[10],
    declaresResources: platformOf(storyboard) !== 'watchOS',
  };
}
