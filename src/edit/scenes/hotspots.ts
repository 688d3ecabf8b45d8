// The first screen asks these, and should not load the edits in `screenshots.ts` with them.

import type { Scene } from '../../storyboard/scene';
import { keyed, rectValue } from '../../storyboard/values';
import { listOf, type XmlElement } from '../../xml/tree';

/** A scene's rearmost view, if that is a picture that fills it and has nothing but hotspots on it. */
export function screenshotOf({ controller }: Scene): XmlElement | undefined {
  const view = keyed(controller, 'view');
  const [back, ...others] = listOf(view, 'subviews');
  const [whole, picture] = [rectValue(view, 'frame'), rectValue(back, 'frame')];
  const fills =
    whole !== undefined && whole.width === picture?.width && whole.height === picture.height;
  return back?.tag === 'imageView' && fills && others.every(isHotspot) ? back : undefined;
}

/** A hotspot is an invisible button. */
export function isHotspot(view: XmlElement): boolean {
  const looks = ['normal', 'configuration', 'backgroundColor'];
  return (
    view.tag === 'button' &&
    !view.attributes.buttonType &&
    !view.attributes.customClass &&
    !looks.some((key) => keyed(view, key))
  );
}
