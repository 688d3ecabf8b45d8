import { readFileSync } from 'node:fs';

const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const json = (value: unknown) => Buffer.from(JSON.stringify(value));
const DARK = [{ appearance: 'luminosity', value: 'dark' }];

function imageSet(folder: string, images: Record<string, unknown>[], properties = {}) {
  const base = `Assets.xcassets/${folder}.imageset`;
  return [
    [
      `${base}/Contents.json`,
      json({ images: images.map((image) => ({ idiom: 'universal', ...image })), properties }),
    ],
    ...images.flatMap(({ filename }) =>
      filename ? [[`${base}/${filename}`, fixture(String(filename))]] : [],
    ),
  ] as [string, Buffer][];
}

/** An asset catalog with one of everything, by path. */
export function catalogFiles(): Map<string, Buffer> {
  const srgb = (red: string, green: string, blue: string) => ({
    'color-space': 'srgb',
    components: { red, green, blue, alpha: '1.000' },
  });
  return new Map([
    ...imageSet('Photo', [{ filename: 'green.jpg', scale: '2x' }]),
    ...imageSet('Vector', [{ filename: 'magenta.svg' }]),
    ...imageSet('Paper', [{ filename: 'shapes.pdf' }]),
    ...imageSet('Scales', [
      { scale: '1x' },
      { filename: 'blue.png', scale: '2x' },
      { filename: 'yellow.png', scale: '3x' },
    ]),
    ...imageSet('Night', [{ filename: 'blue.png' }, { filename: 'yellow.png', appearances: DARK }]),
    ...imageSet('Icons/Plain/Mask', [{ filename: 'blue.png' }], {
      'template-rendering-intent': 'template',
    }),
    ['Assets.xcassets/Icons/Contents.json', json({ properties: { 'provides-namespace': true } })],
    [
      'Assets.xcassets/Brand.colorset/Contents.json',
      json({
        colors: [
          { idiom: 'universal', color: srgb('1.000', '0x80', '0') },
          { idiom: 'universal', appearances: DARK, color: srgb('16', '32', '255') },
        ],
      }),
    ],
  ]);
}
