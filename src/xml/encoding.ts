import { InputError } from './input-error';

/** How a file's characters were stored, so that it can be saved the same way. */
export interface Encoding {
  readonly hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = '\uFEFF';

export function decode(input: Uint8Array | string): { text: string; encoding: Encoding } {
  const text = typeof input === 'string' ? input : decodeUtf8(input);
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding: { hasByteOrderMark } };
}

export function encode(text: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(encoding.hasByteOrderMark ? BYTE_ORDER_MARK + text : text);
}

function decodeUtf8(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new InputError('The file is not UTF-8 text.');
  }
}
