const LINE_LENGTH = 80;

/** Text as Xcode stores it when XML cannot hold it: unpadded base64 on lines of its own. */
export function encodeBase64Text(text: string): string {
  const binary = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  const digits = btoa(binary.join('')).replace(/=+$/, '');
  const lines = digits.match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g')) ?? [];
  return `\n${lines.join('\n')}\n`;
}

export function decodeBase64Text(stored: string): string {
  const digits = stored.replace(/[^A-Za-z\d+/]/g, '');
  // Xcode sometimes writes one digit too many, which holds no whole byte.
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  return new TextDecoder().decode(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}
