/** The text encodings that files are read in, and saved in again. */
export type Charset = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252' | 'Latin-1' | 'ASCII';

interface Codec {
  /** The text, or the part of it before the first byte that the encoding does not allow. */
  decode(bytes: Uint8Array): { text: string; isComplete: boolean };
  encode(text: string): Uint8Array<ArrayBuffer>;
}

/** Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1, so it cannot be used. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LATIN_1 = String.fromCharCode(...Array.from({ length: 256 }, (_, byte) => byte));
const WINDOWS_1252 = LATIN_1.slice(0, 0x80) + WINDOWS_1252_EXTRAS + LATIN_1.slice(0xa0);
const CHUNK_LENGTH = 8192;

export const CODECS: Record<Charset, Codec> = {
  'UTF-8': { decode: decodeUtf8, encode: (text) => new TextEncoder().encode(text) },
  'UTF-16LE': utf16(true),
  'UTF-16BE': utf16(false),
  'Windows-1252': singleByte(WINDOWS_1252),
  'Latin-1': singleByte(LATIN_1),
  ASCII: singleByte(LATIN_1.slice(0, 0x80)),
};

function decodeUtf8(bytes: Uint8Array): ReturnType<Codec['decode']> {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (!text.includes('\uFFFD')) return { text, isComplete: true };
  // The file may really hold a replacement character: only encoding it again can tell.
  const firstBad = new TextEncoder().encode(text).findIndex((byte, at) => byte !== bytes[at]);
  if (firstBad < 0) return { text, isComplete: true };
  return { text: new TextDecoder().decode(bytes.subarray(0, firstBad)), isComplete: false };
}

function utf16(isLittleEndian: boolean): Codec {
  return {
    decode(bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      return {
        text: fromCodeUnits(bytes.length >> 1, (at) => view.getUint16(at * 2, isLittleEndian)),
        isComplete: bytes.length % 2 === 0,
      };
    },
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let at = 0; at < text.length; at++) {
        view.setUint16(at * 2, text.charCodeAt(at), isLittleEndian);
      }
      return new Uint8Array(view.buffer);
    },
  };
}

/** A code page. A character that it lacks is written as an XML character reference. */
function singleByte(characters: string): Codec {
  const byteOf = new Map([...characters].map((character, byte) => [character, byte]));
  const spell = (character: string): string =>
    byteOf.has(character) ? character : `&#${character.codePointAt(0)};`;
  return {
    decode(bytes) {
      const firstBad = bytes.findIndex((byte) => byte >= characters.length);
      const length = firstBad < 0 ? bytes.length : firstBad;
      return {
        text: fromCodeUnits(length, (at) => characters.charCodeAt(bytes[at] ?? 0)),
        isComplete: firstBad < 0,
      };
    },
    encode(text) {
      const spelled = text.replace(/\P{ASCII}/gu, spell);
      return new Uint8Array(spelled.length).map((_, at) => byteOf.get(spelled.charAt(at)) ?? 0);
    },
  };
}

function fromCodeUnits(length: number, unitAt: (index: number) => number): string {
  let text = '';
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const units = new Uint16Array(Math.min(CHUNK_LENGTH, length - start));
    text += String.fromCharCode(...units.map((_, at) => unitAt(start + at)));
  }
  return text;
}
