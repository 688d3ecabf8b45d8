import { Zip, ZipDeflate, type ZipInputFile } from 'fflate';
import { packedBytesOf, zipEntries, type ZipEntry } from './directory';
import { pathInsideRoot } from './read-zip';

/**
 * Packs files, over an `original` zip if there is one. Undefined bytes remove a file from that.
 * Its other entries are copied as they are packed, so links, modes and dates stay, at no cost.
 */
export async function writeZip(
  files: ReadonlyMap<string, Uint8Array | undefined>,
  original?: Uint8Array,
  pause?: () => Promise<void>,
): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const entry of original ? zipEntries(original) : []) {
    const path = pathInsideRoot(entry.name);
    if (path !== '' && !files.has(path))
      copyEntry(zip, path, entry, packedBytesOf(original!, entry));
  }
  for (const [path, bytes] of files) {
    if (!bytes) continue;
    const file = new ZipDeflate(path);
    zip.add(file);
    file.push(bytes, true);
    await pause?.();
  }
  zip.end();
  return chunks;
}

function copyEntry(zip: Zip, path: string, entry: ZipEntry, packed: Uint8Array): void {
  const file: ZipInputFile = {
    filename: /[/\\]$/.test(entry.name) ? `${path}/` : path,
    compression: entry.method,
    crc: entry.checksum,
    size: entry.size,
    os: entry.system,
    attrs: entry.attributes,
    mtime: dateOf(entry.modified),
  };
  zip.add(file);
  file.ondata!(null, packed as Uint8Array<ArrayBuffer>, true);
}

/** Reads MS-DOS's date and time, within the years that fflate writes. */
function dateOf(modified: number): Date {
  const bits = (from: number, count: number): number => (modified >>> from) & (2 ** count - 1);
  const [year, month, day] = [Math.min(bits(25, 7), 118), bits(21, 4) || 1, bits(16, 5) || 1];
  return new Date(1980 + year, month - 1, day, bits(11, 5), bits(5, 6), bits(0, 5) * 2);
}
