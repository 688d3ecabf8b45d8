import { createCanvas } from '@napi-rs/canvas';
import { crc32 } from '../../zip/crc32';

// Small images with the word SECRET in every place that their format has for metadata.

const bytes = (...parts: (string | Uint8Array | number[])[]): Buffer =>
  Buffer.concat(
    parts.map((part) =>
      typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part),
    ),
  );
const big = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const little = (value: number): number[] => big(value).toReversed();

/** Red beside blue, twice as wide as high, so that a turn shows. */
function painted(type: 'image/png' | 'image/jpeg' | 'image/webp'): Buffer {
  const canvas = createCanvas(16, 8);
  const context = canvas.getContext('2d');
  for (const [index, color] of ['red', 'blue'].entries()) {
    context.fillStyle = color;
    context.fillRect(8 * index, 0, 8, 8);
  }
  return canvas.toBuffer(type as 'image/png');
}

/** Little-endian, with a description and the orientation 6: a quarter turn. */
const EXIF = bytes(
  'II*\0',
  little(8),
  [2, 0],
  [0x0e, 1, 2, 0, ...little(12), ...little(38)],
  [0x12, 1, 3, 0, ...little(1), ...little(6)],
  little(0),
  'SECRET-exif\0',
);

export function png(): Buffer {
  const chunk = (type: string, data: string | Uint8Array): Buffer =>
    bytes(big(data.length), type, data, big(crc32(bytes(type, data))));
  const plain = painted('image/png');
  return bytes(
    plain.subarray(0, 33),
    chunk('tEXt', 'Author\0SECRET-text'),
    chunk('iTXt', 'XML:com.adobe.xmp\0\0\0\0\0SECRET-xmp'),
    chunk('eXIf', EXIF),
    chunk('prVt', 'SECRET-private'),
    plain.subarray(33),
    'SECRET-trailer',
  );
}

export function jpeg(): Buffer {
  const segment = (marker: number, ...data: (string | Uint8Array)[]): Buffer =>
    bytes([0xff, marker], big(bytes(...data).length + 2).slice(2), ...data);
  const plain = painted('image/jpeg');
  return bytes(
    plain.subarray(0, 20),
    segment(0xe1, 'Exif\0\0', EXIF),
    segment(0xe0, 'JFXX\0SECRET-thumbnail'),
    segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0SECRET-xmp'),
    segment(0xed, 'Photoshop 3.0\0SECRET-iptc'),
    plain.subarray(20, -2),
    segment(0xfe, 'SECRET-comment'),
    plain.subarray(-2),
    'SECRET-trailer',
  );
}

export function gif(): Buffer {
  const block = (text: string): Buffer => bytes([text.length], text);
  return bytes(
    'GIF89a',
    [1, 0, 1, 0, 0x80, 0, 0, 255, 0, 0, 0, 0, 255],
    bytes([0x21, 0xfe], block('SECRET-comment'), [0]),
    bytes([0x21, 0xff], block('XMP DataXMP'), block('SECRET-xmp'), [0]),
    [0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0],
    ';SECRET-trailer',
  );
}

export function webp(): Buffer {
  const chunk = (type: string, data: string | number[]): Buffer =>
    bytes(type, little(data.length), data);
  const plain = painted('image/webp');
  const body = bytes(
    'WEBP',
    chunk('VP8X', [0b100, 0, 0, 0, 15, 0, 0, 7, 0, 0]),
    plain.subarray(plain.indexOf('VP8 ')),
    chunk('XMP ', 'SECRET-xmp'),
  );
  return bytes('RIFF', little(body.length), body, 'SECRET-trailer');
}

export function svg(): Buffer {
  return bytes(`<?xml version="1.0"?>
<!-- Generator: SECRET-comment -->
<?editor SECRET-instruction?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:ink="https://example.com/SECRET-namespace" ink:file="/Users/SECRET-path.svg"
  width="32" height="8" aria-label="SECRET-label">
  <title>SECRET-title</title>
  <desc>SECRET-description</desc>
  <metadata><ink:author>SECRET-metadata</ink:author></metadata>
  <script>'SECRET-script'</script>
  <style><![CDATA[ /* SECRET-css */ .green { stroke: #0f0 } ]]></style>
  <defs><linearGradient id="fade"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient></defs>
  <g id="SECRET-layer" class="SECRET-class" data-name="SECRET-data">SECRET-text
    <rect class="green" width="16" height="8" fill="url(#fade)"/>
    <image xlink:href="file:///Users/SECRET-link.png"/>
    <image x="16" width="1" height="1" xlink:href="data:image/gif;base64,${gif().toString('base64')}"/>
  </g>
</svg>`);
}
