import { groupBy } from '../../base/collections';
import type { Color } from './color';

/** What decides between an asset's variants. */
export interface AssetTraits {
  readonly dark: boolean;
  /** As asset catalogs spell it: `iphone`, `ipad`, `mac`, `tv` or `watch`. */
  readonly idiom: string;
}

export interface AssetImage {
  /** A `data:` URL, so that a drawing needs nothing else. */
  readonly url: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
  /** If absent, the view that shows the image decides whether to tint it. */
  readonly rendering?: 'template' | 'original' | undefined;
}

/** Where a drawing gets its images and named colours. */
export interface Assets {
  image(name: string, traits: AssetTraits): AssetImage | undefined;
  color(name: string, traits: AssetTraits): Color | undefined;
}

export interface Variant<Value> {
  readonly name: string;
  readonly idiom: string;
  /** If absent, the variant serves any appearance. */
  readonly dark?: boolean | undefined;
  readonly value: Value;
}

/** Loaded assets as plain JSON, for a page that carries them along. */
export interface AssetData {
  readonly images: readonly Variant<AssetImage>[];
  readonly colors: readonly Variant<Color>[];
}

export function assetsFrom({ images, colors }: AssetData): Assets {
  return { image: finder(images), color: finder(colors) };
}

function finder<Value>(
  variants: readonly Variant<Value>[],
): (name: string, traits: AssetTraits) => Value | undefined {
  const byName = groupBy(variants, (variant) => variant.name);
  return (name, traits) => {
    const fit = ({ idiom, dark }: Variant<Value>): number =>
      (idiom === traits.idiom ? 6 : idiom === 'universal' ? 3 : 0) +
      (dark === traits.dark ? 2 : dark === undefined ? 1 : 0);
    return byName.get(name)?.reduce((best, next) => (fit(next) > fit(best) ? next : best)).value;
  };
}
