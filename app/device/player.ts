import { useMemo } from 'react';
import { create } from 'zustand';
import { atMoment, startSession, withStep, type Session, type Step } from '../../src/play';

/** A session with its controls, which is all that the device needs from the page around it. */
export interface Player {
  readonly session: Session;
  act(step: Step): void;
  /** Shows an earlier or later moment of the run. */
  goTo(index: number): void;
  /** Starts again at a controller, or with `undefined` at the initial one. */
  restart(start: string | undefined): void;
}

export type UpdateSession = (change: (session: Session) => Session) => void;

export function playerOf(session: Session, update: UpdateSession): Player {
  return {
    session,
    act: (step) => update((current) => withStep(current, step)),
    goTo: (index) => update((current) => atMoment(current, index)),
    restart: (start) => update(({ setup }) => startSession({ ...setup, start })),
  };
}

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
