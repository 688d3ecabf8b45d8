import { fromBase64, toBase64 } from '@exodus/bytes/base64.js';

export function dataUrl(mediaType: string, bytes: Uint8Array): string {
  return `data:${mediaType};base64,${toBase64(bytes)}`;
}

export function bytesOfDataUrl(url: string): Uint8Array {
  return fromBase64(url.slice(url.indexOf(',') + 1));
}
