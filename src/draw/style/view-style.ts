import { faded, type Color } from '../../project/assets/color';
import { booleanValue, keyed, numberValue } from '../../storyboard/values';
import { listOf, type XmlElement } from '../../xml/tree';
import type { PaintContext } from '../context';
import type { BoxStyle } from '../drawing';
import { BLACK, colorOf } from './colors';

/** The runtime attributes that show. */
const KEY_PATHS = [
  'backgroundColor',
  'borderColor',
  'borderWidth',
  'clipsToBounds',
  'cornerRadius',
  'fillColor',
  'masksToBounds',
  'shadowColor',
  'shadowOffset',
  'shadowOpacity',
  'shadowRadius',
] as const;
type KeyPath = (typeof KEY_PATHS)[number];

/** What every view may have: background, alpha, clipping, and a layer set up at run time. */
export function viewStyle(view: XmlElement, context: PaintContext): BoxStyle {
  const runtime = runtimeAttributes(view);
  const color = (name: KeyPath): Color | undefined => colorOf(runtime.get(name), 'value', context);
  const number = (name: KeyPath): number | undefined =>
    numberValue(keyed(runtime.get(name), 'value') ?? runtime.get(name), 'value');
  const isSet = (name: KeyPath): boolean => booleanValue(runtime.get(name), 'value') ?? false;

  const borderWidth = number('borderWidth') ?? 0;
  const shadowOpacity = number('shadowOpacity') ?? 0;
  const offset = keyed(runtime.get('shadowOffset'), 'value');
  const opacity = numberValue(view, 'alpha') ?? numberValue(view, 'alphaValue') ?? 1;
  const clips =
    booleanValue(view, 'clipsSubviews') || isSet('masksToBounds') || isSet('clipsToBounds');
  return {
    fill:
      color('fillColor') ?? color('backgroundColor') ?? colorOf(view, 'backgroundColor', context),
    opacity: opacity < 1 ? Math.max(0, opacity) : undefined,
    hidden: booleanValue(view, 'hidden'),
    clips,
    radius: number('cornerRadius'),
    border:
      borderWidth > 0 ? { width: borderWidth, color: color('borderColor') ?? BLACK } : undefined,
    shadow:
      shadowOpacity > 0 && !clips
        ? {
            color: faded(color('shadowColor') ?? BLACK, shadowOpacity),
            blur: 2 * Math.max(0, number('shadowRadius') ?? 3),
            x: numberValue(offset, 'width') ?? numberValue(offset, 'x') ?? 0,
            y: numberValue(offset, 'height') ?? numberValue(offset, 'y') ?? -3,
          }
        : undefined,
  };
}

export function isDrawnKeyPath(keyPath: string): boolean {
  return drawnKeyPath(keyPath) !== undefined;
}

/** Apps commonly forward `cornerRadius` to `layer.cornerRadius`, so the two count as one. */
function drawnKeyPath(keyPath = ''): KeyPath | undefined {
  return KEY_PATHS.find((name) => name === keyPath.replace(/^layer\./, ''));
}

function runtimeAttributes(view: XmlElement): ReadonlyMap<KeyPath | undefined, XmlElement> {
  return new Map(
    listOf(view, 'userDefinedRuntimeAttributes').map((attribute) => [
      drawnKeyPath(attribute.attributes.keyPath),
      attribute,
    ]),
  );
}

/** The context for a view or a controller and all inside it, with its tint and forced appearance. */
export function contextWithin(element: XmlElement | undefined, outer: PaintContext): PaintContext {
  const forced = element?.attributes.overrideUserInterfaceStyle;
  const context =
    forced === 'dark' || forced === 'light' ? { ...outer, dark: forced === 'dark' } : outer;
  const tint = colorOf(element, 'tintColor', context);
  return tint ? { ...context, tint } : context;
}
