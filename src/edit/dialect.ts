import { platformOf } from '../storyboard/storyboard';
import type { Storyboard } from '../storyboard/storyboard';

/** Which forms a file uses, so that what we add looks like what is there. */
export interface Dialect {
  readonly usesAutoLayout: boolean;
  readonly usesSafeAreas: boolean;
  readonly hasSystemColors: boolean;
  readonly isBeforeXcode10: boolean;
  readonly declaresResources: boolean;
}

const XCODE_10 = 14460;
const XCODE_12 = 17000;

export function dialectOf(storyboard: Storyboard): Dialect {
  const { toolsVersion = '', useAutolayout, useSafeAreas } = storyboard.root.attributes;
  const version = parseInt(toolsVersion, 10);
  return {
    usesAutoLayout: useAutolayout === 'YES',
    usesSafeAreas: useSafeAreas === 'YES',
    hasSystemColors: version >= XCODE_12,
    isBeforeXcode10: version < XCODE_10,
    declaresResources: platformOf(storyboard) !== 'watchOS',
  };
}

/** The library, and the catalog's properties, describe UIKit. */
export function isUiKit(storyboard: Storyboard): boolean {
  return ['iOS', 'tvOS'].includes(platformOf(storyboard));
}
