const CHUNK_LENGTH = 8192;

export function dataUrl(mediaType: string, bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK_LENGTH) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK_LENGTH));
  }
  return `data:${mediaType};base64,${btoa(binary)}`;
}
