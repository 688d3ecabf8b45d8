/** One record of a zip's central directory. Offsets are those of PKWARE's APPNOTE, 4.3.12. */
export interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly isSymbolicLink: boolean;
  /** The system that packed it, and its file attributes there. */
  readonly system: number;
  readonly attributes: number;
  readonly modified: number;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerOffset: number;
}

const END_SIGNATURE = 0x06054b50;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ZIP64_LOCATOR_LENGTH = 20;
const ZIP64_EXTRA_ID = 1;
const IN_ZIP64_EXTRA = 0xffffffff;
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_LENGTH = 46;
const LOCAL_HEADER_LENGTH = 30;
const UNIX_SYMBOLIC_LINK = 0xa;

/** Bytes 0x80 to 0xFF of code page 437, in which Windows writes names. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/**
 * Yields the entries one by one, so that a caller can stop at a limit. fflate's own reader cannot
 * unpack one entry later without scanning them all. Throws a RangeError on a damaged directory.
 */
export function* zipEntries(zip: Uint8Array): Generator<ZipEntry> {
  const view = viewOf(zip);
  const { count, offset } = findDirectory(view);
  for (let index = 0, at = offset; index < count; index++) {
    if (view.getUint32(at, true) !== ENTRY_SIGNATURE) throw new RangeError('Not an entry');
    const nameEnd = at + ENTRY_LENGTH + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const widen = zip64Reader(viewOf(zip.subarray(nameEnd, extraEnd)));
    yield {
      name: decodeName(zip.subarray(at + ENTRY_LENGTH, nameEnd)),
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      isSymbolicLink: view.getUint32(at + 38, true) >>> 28 === UNIX_SYMBOLIC_LINK,
      system: view.getUint8(at + 5),
      attributes: view.getUint32(at + 38, true),
      modified: view.getUint32(at + 12, true),
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      size: widen(view.getUint32(at + 24, true)),
      packedSize: widen(view.getUint32(at + 20, true)),
      headerOffset: widen(view.getUint32(at + 42, true)),
    };
    at = extraEnd + view.getUint16(at + 32, true);
  }
}

export function packedBytesOf(zip: Uint8Array, entry: ZipEntry): Uint8Array {
  const view = viewOf(zip);
  const at = entry.headerOffset;
  const start =
    at + LOCAL_HEADER_LENGTH + view.getUint16(at + 26, true) + view.getUint16(at + 28, true);
  return zip.subarray(start, start + entry.packedSize);
}

function findDirectory(view: DataView): { count: number; offset: number } {
  let end = view.byteLength - END_LENGTH;
  const earliest = end - LONGEST_COMMENT;
  while (view.getUint32(end, true) !== END_SIGNATURE) {
    if (--end < earliest) throw new RangeError('No end record');
  }
  const locator = end - ZIP64_LOCATOR_LENGTH;
  if (locator < 0 || view.getUint32(locator, true) !== ZIP64_LOCATOR_SIGNATURE) {
    return { count: view.getUint16(end + 10, true), offset: view.getUint32(end + 16, true) };
  }
  const record = uint64(view, locator + 8);
  return { count: uint64(view, record + 32), offset: uint64(view, record + 48) };
}

/** Fields too large for 32 bits follow each other in the Zip64 extra block, so ask in order. */
function zip64Reader(extra: DataView): (field: number) => number {
  let taken = 0;
  return (field) => {
    if (field !== IN_ZIP64_EXTRA) return field;
    let at = 0;
    while (extra.getUint16(at, true) !== ZIP64_EXTRA_ID) at += 4 + extra.getUint16(at + 2, true);
    return uint64(extra, at + 4 + 8 * taken++);
  };
}

/** macOS writes UTF-8 without setting the flag that says so, so the bytes decide. */
function decodeName(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  if (!name.includes('\uFFFD')) return name;
  return Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
