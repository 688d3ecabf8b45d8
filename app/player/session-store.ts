import { useMemo } from 'react';
import { create } from 'zustand';
import type { Session } from '../../src/play/session';
import { playerOf } from './player';
import type { Player, UpdateSession } from './player';

/** The editor's run, shared by the device and the drawer's tabs. */
export const useSessionStore = create<{ session: Session | undefined }>(() => ({
  session: undefined,
}));

export const updateSession: UpdateSession = (change) =>
  useSessionStore.setState(({ session }) => ({ session: session && change(session) }));

export function useEditorPlayer(): Player | undefined {
  const { session } = useSessionStore();
  return useMemo(() => session && playerOf(session, updateSession), [session]);
}
