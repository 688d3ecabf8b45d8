import { InputError } from '../../base/input-error';
import { hasTrait, kindLabel, roleOf } from '../../storyboard/catalog';
import { isLaunchScreen, type Storyboard } from '../../storyboard/storyboard';
import { walk, type XmlElement } from '../../xml/tree';

export const LAUNCH_SCREEN_LIMITS =
  'A launch screen is drawn before any code runs, so it has no classes, connections or runtime attributes.';

/** Refuses what needs code, when the storyboard is a launch screen. */
export function checkAllowsCode(storyboard: Storyboard): void {
  if (isLaunchScreen(storyboard)) throw new InputError(LAUNCH_SCREEN_LIMITS);
}

/** Refuses objects that a launch screen cannot hold, when the storyboard is one. */
export function checkFitsLaunchScreen(storyboard: Storyboard, object: XmlElement): void {
  if (!isLaunchScreen(storyboard)) return;
  walk(object, (element) => {
    const { tag, attributes } = element;
    if (tag === 'placeholder') return;
    if (attributes.customClass || tag === 'connections' || tag === 'userDefinedRuntimeAttributes')
      checkAllowsCode(storyboard);
    if ((roleOf(element) ?? 'other') !== 'other' && !hasTrait(tag, 'needsNoCode')) {
      throw new InputError(
        `A launch screen is a still picture, and cannot hold a ${kindLabel(tag)}.`,
      );
    }
  });
}
