const LINE_LENGTH = 80;
/** Few enough bytes to be the arguments of one call. */
const CHUNK_LENGTH = 8192;

/** Text as Xcode stores it when XML cannot hold it: unpadded base64 on lines of its own. */
export function encodeBase64Text(text: string): string {
  const digits = toBase64(new TextEncoder().encode(text)).replace(/=+$/, '');
  const lines = digits.match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g')) ?? [];
  return `\n${lines.join('\n')}\n`;
}

export function decodeBase64Text(stored: string): string {
  const digits = stored.replace(/[^A-Za-z\d+/]/g, '');
  // Xcode sometimes writes one digit too many, which holds no whole byte.
  return new TextDecoder().decode(
    fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits),
  );
}

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK_LENGTH) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK_LENGTH));
  }
  return btoa(binary);
}

export function fromBase64(digits: string): Uint8Array {
  const binary = atob(digits);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
