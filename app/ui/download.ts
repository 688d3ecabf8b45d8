const REVOKE_AFTER_MS = 60_000;

/** Hands a file to the browser's downloads. */
export function download(
  fileName: string,
  content: Uint8Array | Uint8Array[] | string,
  type = 'application/octet-stream',
): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content].flat() as BlobPart[], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
