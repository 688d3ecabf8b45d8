import { create } from 'zustand';
import { isSamePlace } from '../origin';
import type { Origin } from '../origin';
import { readEnvelopes, removeDocument } from './database';
import type { Envelope } from './envelope';
import { lockedIds } from './locks';

const MAX_WITHOUT_EDITS = 10;

export const useRecents = create<Awaited<ReturnType<typeof readEnvelopes>>>(() => ({
  envelopes: [],
  unreadable: 0,
}));

/** Latest first. With storage blocked there are none, and autosave is what says so. */
export async function refreshRecents(): Promise<Envelope[]> {
  const recents = await readEnvelopes().catch(() => useRecents.getInitialState());
  useRecents.setState(recents);
  return recents.envelopes;
}

/** The stored document of a file or folder, preferring one with unsaved edits. */
export async function recentAt(origin: Origin): Promise<Envelope | undefined> {
  const envelopes = await refreshRecents();
  const isSame = await Promise.all(
    envelopes.map((envelope) => isSamePlace(envelope.origin, origin).catch(() => false)),
  );
  const matches = envelopes.filter((_, index) => isSame[index]);
  return matches.find(({ hasEdits }) => hasEdits) ?? matches[0];
}

/** Clears away documents without edits: the oldest, and those opened again under the same name. */
export async function pruneRecents(): Promise<void> {
  const inUse = await lockedIds();
  const kept = new Set<string>();
  for (const envelope of await refreshRecents()) {
    if (envelope.hasEdits) continue;
    const key = `${envelope.origin.kind} ${envelope.name}`;
    const isSpare = kept.has(key) || kept.size >= MAX_WITHOUT_EDITS;
    if (isSpare && !inUse.has(envelope.id)) await removeDocument(envelope);
    else kept.add(key);
  }
}
