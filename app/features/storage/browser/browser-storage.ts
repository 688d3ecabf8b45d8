import { takingTurns } from '../../../../src/base';
import * as database from './database';
import { lockedIds, tryLock } from './locks';
import { allRescued, putRescued, removeRescued } from './rescued';

/** All that drafts need of the browser, which tests replace. */
export const browserStorage = {
  ...database,
  lockedIds,
  tryLock,
  allRescued,
  putRescued,
  removeRescued,
};

export type BrowserStorage = typeof browserStorage;

/** Shared by all documents, so that one is stored before it is opened again. */
export const inStorageTurn = takingTurns();
