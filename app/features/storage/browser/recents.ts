import { create } from 'zustand';
import { browserStorage, inStorageTurn } from './browser-storage';
import type { Envelope } from './envelope';
import { recoverRescued } from './other-drafts';

export const useRecents = create<{ envelopes: Envelope[]; unreadable: number }>(() => ({
  envelopes: [],
  unreadable: 0,
}));

/** Latest first. With storage blocked there are none, and autosave is what says so. */
export async function refreshRecents(): Promise<Envelope[]> {
  const recents = await inStorageTurn(async () => {
    await recoverRescued(browserStorage).catch(() => undefined);
    return browserStorage.readEnvelopes().catch(() => useRecents.getInitialState());
  });
  useRecents.setState(recents);
  return recents.envelopes;
}
