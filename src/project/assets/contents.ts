import * as z from 'zod/mini';
import { InputError } from '../../base/input-error';
import { readWithinLimit, type ProjectFile } from '../project';
import { rgbColor, type Color, type RgbSpace } from './color';
import { readJson } from './read-text';
import { findSystemColor } from './system-colors';

const text = z.optional(z.string());
const slot = {
  idiom: text,
  appearances: z.optional(z.array(z.object({ appearance: text, value: text }))),
};
const colorSchema = z.object({
  'color-space': text,
  reference: text,
  components: z.optional(z.record(z.string(), z.union([z.string(), z.number()]))),
});
const contentsSchema = z.object({
  images: z.optional(z.array(z.object({ ...slot, filename: text, scale: text }))),
  colors: z.optional(z.array(z.object({ ...slot, color: z.optional(colorSchema) }))),
  properties: z.optional(
    z.object({
      'provides-namespace': z.optional(z.boolean()),
      'template-rendering-intent': text,
    }),
  ),
});

/** The `Contents.json` of a folder in an asset catalog. */
export type Contents = z.infer<typeof contentsSchema>;
type Slot = NonNullable<Contents['images' | 'colors']>[number];

export async function readContents(file: ProjectFile | undefined): Promise<Contents> {
  if (!file) return {};
  const parsed = contentsSchema.safeParse(readJson(await readWithinLimit(file)));
  if (parsed.success) return parsed.data;
  const place = parsed.error.issues[0]?.path.join('.') || 'the top level';
  throw new InputError(`This is not an asset's Contents.json: ${place} has the wrong type.`);
}

/** The traits under which a slot is used. High-contrast slots are never used. */
export function traitsOfSlot(entry: Slot): { idiom: string; dark?: boolean } | undefined {
  const { idiom = 'universal', appearances = [] } = entry;
  if (appearances.some(({ appearance }) => appearance !== 'luminosity')) return undefined;
  return appearances[0] ? { idiom, dark: appearances[0].value === 'dark' } : { idiom };
}

const SPACES = new Map<string, RgbSpace>([
  ['display-p3', 'display-p3'],
  ['extended-linear-srgb', 'linear'],
]);

export function colorOfSlot(color: z.infer<typeof colorSchema>, dark: boolean): Color | undefined {
  if (color.reference) return findSystemColor(color.reference, dark);
  const { white, red = white, green = white, blue = white, alpha = 1 } = color.components ?? {};
  if (red === undefined || green === undefined || blue === undefined) return undefined;
  const space = SPACES.get(color['color-space'] ?? '');
  return rgbColor([fraction(red), fraction(green), fraction(blue)], numberOf(alpha), space);
}

/** Xcode writes a component as `0.500`, `128` or `0x80`, and in some regions as `0,500`. */
function fraction(component: string | number): number {
  const isByte = typeof component === 'string' ? !/[.,]/.test(component) : component > 1;
  return numberOf(component) / (isByte ? 255 : 1);
}

function numberOf(component: string | number): number {
  return Number(String(component).replace(',', '.'));
}
