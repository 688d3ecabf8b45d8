import { assetKey } from '../../../../src/project';
import type { AssetImage, Color } from '../../../../src/project';
import { currentDrawOptions } from '../../../device/scene/draw-options';

const TRAITS = { dark: false, idiom: 'iphone' };

export function colorAsset(name: string): Color | undefined {
  return currentDrawOptions().assets?.color(assetKey(name), TRAITS);
}

export function imageAsset(name: string): AssetImage | undefined {
  return currentDrawOptions().assets?.image(assetKey(name), TRAITS);
}
