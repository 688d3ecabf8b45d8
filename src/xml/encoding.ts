import {
  latin1fromString,
  latin1toString,
  windows1252fromString,
  windows1252toString,
} from '@exodus/bytes/single-byte.js';
import { utf16fromStringLoose, utf16toStringLoose } from '@exodus/bytes/utf16.js';
import { InputError } from '../base/input-error';
import { positionAt } from '../base/position';
import { atOnce, CHARACTERS_PER_STEP, type Steps } from '../base/steps';
import { toReference } from './escape';

type Charset = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252' | 'Latin-1' | 'ASCII';

/** Bytes that the encoding does not allow are read as the replacement character. */
type Codec = [toText: (bytes: Uint8Array) => string, toBytes: (text: string) => Uint8Array];

/** How a file's characters were stored, so that it can be saved the same way. */
export interface Encoding {
  readonly charset: Charset;
  readonly hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = '\uFEFF';
const REPLACEMENT = '\uFFFD';
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/;
const DECLARATION_REACH = 4096;

const CODECS: Record<Charset, Codec> = {
  'UTF-8': [
    (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
    (text) => new TextEncoder().encode(text),
  ],
  'UTF-16LE': utf16('uint8-le'),
  'UTF-16BE': utf16('uint8-be'),
  'Windows-1252': codePage(windows1252toString, windows1252fromString),
  'Latin-1': codePage(latin1toString, latin1fromString),
  ASCII: codePage(
    (bytes) => latin1toString(bytes).replace(/\P{ASCII}/gu, REPLACEMENT),
    latin1fromString,
  ),
};

const CHARSET_NAMES: readonly (readonly [Charset, RegExp])[] = [
  ['UTF-8', /^utf-?8$/i],
  ['UTF-16BE', /^utf-?16-?be$/i],
  ['UTF-16LE', /^(utf-?16(-?le)?|unicode)$/i],
  ['Windows-1252', /^(windows|cp|x-cp)-?1252$/i],
  ['Latin-1', /^(iso[-_]?8859[-_]1|latin[-_]?1|l1)$/i],
];

/** Reads text in the encoding that its first bytes or its XML declaration give, else in UTF-8. */
export function decode(input: Uint8Array | string): { text: string; encoding: Encoding } {
  const { text, charset } =
    typeof input === 'string' ? { text: input, charset: charsetToSave(input) } : decodeBytes(input);
  const isMarked = text.startsWith(BYTE_ORDER_MARK);
  const needsMark = typeof input === 'string' && charset.startsWith('UTF-16');
  return {
    text: isMarked ? text.slice(1) : text,
    encoding: { charset, hasByteOrderMark: isMarked || needsMark },
  };
}

/** A character that the encoding lacks is written as a character reference. */
export function encode(text: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  return atOnce(encodeInSteps([text], encoding));
}

export function* encodeInSteps(
  pieces: readonly string[],
  { charset, hasByteOrderMark }: Encoding,
): Steps<Uint8Array<ArrayBuffer>> {
  const [, toBytes] = CODECS[charset];
  const chunks: Uint8Array[] = [];
  let text = hasByteOrderMark ? BYTE_ORDER_MARK : '';
  for (const [index, piece] of pieces.entries()) {
    text += piece;
    if (text.length < CHARACTERS_PER_STEP && index < pieces.length - 1) continue;
    chunks.push(toBytes(text));
    text = '';
    yield index / pieces.length;
  }
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
    yield 1;
  }
  return bytes;
}

function decodeBytes(input: Uint8Array): { text: string; charset: Charset } {
  // The library refuses a Uint8Array from another frame or a test runner's sandbox.
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.length);
  const declared = declaredName(latin1toString(bytes.subarray(0, DECLARATION_REACH)));
  const named = charsetNamed(declared);
  // A declaration that reads as single bytes is not in UTF-16, whatever it says.
  const charset = wideCharset(bytes) ?? (named.startsWith('UTF-16') ? 'UTF-8' : named);
  const [toText, toBytes] = CODECS[charset];
  const text = toText(bytes);
  // The file may really hold a replacement character: only encoding it again can tell.
  const firstBad = text.includes(REPLACEMENT)
    ? toBytes(text).findIndex((byte, at) => byte !== bytes[at])
    : -1;
  if (firstBad < 0) return { text, charset };

  const textSoFar = toText(bytes.subarray(0, firstBad)).replace(/^\uFEFF|\uFFFD$/g, '');
  const cause =
    charset === 'ASCII'
      ? `this character cannot be read as ${declared}. Save the file as UTF-8.`
      : whyNotUnicode(charset, textSoFar, bytes.length - firstBad);
  throw new InputError(cause, positionAt(textSoFar, textSoFar.length));
}

function whyNotUnicode(charset: Charset, textSoFar: string, bytesLeft: number): string {
  if (bytesLeft <= 4) {
    return 'the file is cut off in the middle of a character. Restore it from git or a backup.';
  }
  const orDeclare =
    charset === 'UTF-8' && /^\s*</.test(textSoFar)
      ? ', or name its encoding in the first line, as in <?xml version="1.0" encoding="windows-1252"?>'
      : '';
  return `this character is not ${charset}. Save the file as UTF-8${orDeclare}.`;
}

function utf16(format: 'uint8-le' | 'uint8-be'): Codec {
  return [
    (bytes) =>
      utf16toStringLoose(bytes.subarray(0, bytes.length & ~1), format) +
      REPLACEMENT.repeat(bytes.length % 2),
    (text) => utf16fromStringLoose(text, format) as Uint8Array,
  ];
}

/** A character that the code page lacks is written as an XML character reference. */
function codePage(toText: Codec[0], toBytes: Codec[1]): Codec {
  const encodeWithReferences = (text: string): Uint8Array => {
    const known = toText(new Uint8Array(256).map((_, byte) => byte)).replaceAll(REPLACEMENT, '');
    return toBytes(
      text.replace(/\P{ASCII}/gu, (it) => (known.includes(it) ? it : toReference(it))),
    );
  };
  return [toText, encodeWithReferences];
}

/** Detects UTF-16 by its byte order mark, or by the zero byte beside a first ASCII character. */
function wideCharset([first, second, third, fourth]: Uint8Array): Charset | undefined {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && Boolean(second));
  const isUtf32 = isLittleEndian ? third === 0 && fourth === 0 : third === 0xfe && second === 0;
  if (isUtf32)
    throw new InputError('The file is in UTF-32, which cannot be read. Save it as UTF-8.');
  if (isLittleEndian) return 'UTF-16LE';
  return isBigEndian ? 'UTF-16BE' : undefined;
}

/** Text has no encoding yet, so it will be saved in the one that it declares. */
function charsetToSave(text: string): Charset {
  const charset = charsetNamed(declaredName(text.slice(0, DECLARATION_REACH)));
  return text.startsWith(BYTE_ORDER_MARK) && !charset.startsWith('UTF') ? 'UTF-8' : charset;
}

function declaredName(start: string): string {
  return DECLARED_ENCODING.exec(start)?.[1] ?? 'UTF-8';
}

/** An unknown encoding is treated as ASCII, which nearly all encodings share. */
function charsetNamed(name: string): Charset {
  return CHARSET_NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? 'ASCII';
}
