import { createCanvas, loadImage } from '@napi-rs/canvas';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath, hasShared } from '../../../testing/shared';
import { bytesOfDataUrl, dataUrl } from '../data-url';
import * as images from '../testing/images-with-metadata';
import { withoutMetadata } from './image';

const bare = (file) => Buffer.from(bytesOfDataUrl(withoutMetadata(dataUrl('image/any', file))));

/** As Skia decodes it. */
async function pixelsOf(file) {
  const image = await loadImage(file);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  return `${image.width}×${image.height} ${Buffer.from(data.buffer).toString('base64')}`;
}

test.each(Object.entries(images))(
  'a %s loses its metadata and keeps its pixels',
  async (_format, make) => {
    const file = make();
    expect(bare(file).toString('latin1')).not.toContain('SECRET');
    expect(await pixelsOf(bare(file))).toBe(await pixelsOf(file));
  },
);

test('a photo stays turned', async () => {
  expect(await pixelsOf(bare(images.jpeg()))).toMatch(/^8×16 /);
});

test('an SVG keeps its text, its styles and what its entities stand for', () => {
  const svg = `<!DOCTYPE svg [<!ENTITY paint "fill:red"><!ENTITY by "SECRET">]>
    <svg xmlns="http://www.w3.org/2000/svg"><style>#a > .b { fill: blue }</style>
    <text id="a" style="&paint;">x &lt; <tspan class="b c">y</tspan> &#233;</text></svg>`;
  expect(bare(Buffer.from(svg)).toString()).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">' +
      '<style>#a &gt; .b { fill: blue }</style>' +
      '<text id="a" style="fill:red">x &lt; <tspan class="b">y</tspan> é</text></svg>',
  );
});

test.each(Object.entries(images))(
  'a %s that is cut off anywhere gives nothing away',
  (_format, make) => {
    const file = make();
    for (let length = 0; length < file.length; length += 7)
      expect(bare(file.subarray(0, length)).toString('latin1')).not.toContain('SECRET');
  },
);

describe.skipIf(!hasShared)('real files', () => {
  test('the images of the corpus keep their pixels', async () => {
    const names = readdirSync(corpusPath(''), { recursive: true }).filter((name) =>
      name.endsWith('.png'),
    );
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const file = readFileSync(corpusPath(name));
      expect((await pixelsOf(bare(file))) === (await pixelsOf(file)), name).toBe(true);
    }
  }, 60_000);
});
