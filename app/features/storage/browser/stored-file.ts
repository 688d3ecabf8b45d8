import { pauseIfDue } from '../../../ui/pause';
import { bytesOf } from '../disks/disk';
import type { Contents } from '../file-states';

/** Null marks a removed file. */
export type StoredFile = Uint8Array | Blob | null;

const SLICE_BYTES = 2 ** 21;

/** The database copies bytes in one go, holding up the page, but takes a blob as it is. */
export async function toStoredFiles(contents: Contents): Promise<Map<string, StoredFile>> {
  const files = new Map<string, StoredFile>();
  for (const [path, bytes] of contents) {
    files.set(path, bytes && bytes.length > SLICE_BYTES ? await blobOf(bytes) : (bytes ?? null));
  }
  return files;
}

export async function fromStoredFiles(files: ReadonlyMap<string, StoredFile>): Promise<Contents> {
  const contents = new Map<string, Uint8Array | undefined>();
  for (const [path, file] of files) {
    contents.set(path, file instanceof Blob ? await bytesOf(file) : (file ?? undefined));
  }
  return contents;
}

async function blobOf(bytes: Uint8Array): Promise<Blob> {
  const slices: Blob[] = [];
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    slices.push(new Blob([bytes.subarray(at, at + SLICE_BYTES) as BlobPart]));
    await pauseIfDue();
  }
  return new Blob(slices);
}
