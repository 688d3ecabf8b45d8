import type { DataNotes } from '../model';

/** A case for `testRule`, with its data in the notes file. */
export function withData(scenes: readonly string[], data: DataNotes) {
  const files = { '.sceneway/Main.json': JSON.stringify({ version: 1, data }) };
  return { scenes, document: 'initialViewController="a"', files };
}

export const USER = { name: 'user', type: 'User' };
export const OWNS = { owns: [USER] };
export const PASSES_ON = { needs: [USER] };
export const USES = { needs: [{ ...USER, usedInCode: true }] };
