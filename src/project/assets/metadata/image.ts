import { strFromU8, strToU8 } from 'fflate';
import { bytesOfDataUrl, dataUrl } from '../data-url';
import { bareGif, bareJpeg, barePng, bareWebp } from './bitmaps';
import { bareSvg } from './svg';

export const BLANK_IMAGE = dataUrl(
  'image/svg+xml',
  strToU8('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'),
);

/** The first bytes decide the format, since an SVG may give an embedded picture the wrong type. */
const FORMATS: readonly [RegExp, string, (file: Uint8Array) => Uint8Array][] = [
  [/^\x89PNG/, 'image/png', barePng],
  [/^\xff\xd8/, 'image/jpeg', bareJpeg],
  [/^GIF8/, 'image/gif', bareGif],
  [/^RIFF/, 'image/webp', bareWebp],
  [/^/, 'image/svg+xml', (file) => bareSvg(file, withoutMetadata)],
];

/** The `data:` URL of an image that looks the same, and says nothing of who made it, where or how. */
export function withoutMetadata(url: string): string {
  try {
    const file = bytesOfDataUrl(url.replace(/\s/g, ''));
    const start = strFromU8(file.subarray(0, 4), true);
    const [, mediaType, bare] = FORMATS.find(([signature]) => signature.test(start))!;
    return dataUrl(mediaType, bare(file));
  } catch {
    // What is too damaged to take apart draws nothing in a browser either.
    return BLANK_IMAGE;
  }
}
