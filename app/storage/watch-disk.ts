import { takingTurns } from '../../src/project/taking-turns';
import { messageOf } from '../../src/xml/input-error';
import { currentSession, patchSession } from './session';
import { syncWithDisk } from './sync';

const LOOK_EVERY_MS = 1500;

/** Looking and saving take turns, or our own write would look like someone else's. */
export const inDiskTurn = takingTurns();

/** Polls, since a browser has no dependable way to be told of a change. */
export function watchDisk(): void {
  const poll = async (): Promise<void> => {
    const session = currentSession();
    const isConnected = session?.disk && !session.diskError;
    if (isConnected && !document.hidden)
      await lookAtDisk(session.listing.size > 0 ? 'quick' : 'full');
    setTimeout(poll, LOOK_EVERY_MS);
  };
  void poll();
  addEventListener('focus', () => void reconnect());
}

/** `ask` lets the browser ask for permission, which it only does after a click. */
export function reconnect(ask = false): Promise<void> {
  return lookAtDisk('full', ask);
}

function lookAtDisk(depth: 'full' | 'quick', ask = false): Promise<void> {
  return inDiskTurn(async () => {
    const session = currentSession();
    if (!session?.disk) return;
    let diskError: string | undefined;
    try {
      if (depth === 'full') await session.disk.connect(ask);
      if (currentSession()?.serial === session.serial)
        await syncWithDisk(currentSession()!, session.disk, depth);
    } catch (error) {
      diskError = messageOf(error);
    }
    if (diskError !== session.diskError) patchSession(session.serial, { diskError });
  });
}
