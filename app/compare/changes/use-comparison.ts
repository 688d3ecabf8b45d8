import { useDeferredValue } from 'react';
import { diffStoryboards } from '../../../src/compare/diff';
import type { Comparison } from '../../../src/compare/report/html';
import { fileNameOf } from '../../../src/project/paths';
import type { Storyboard } from '../../../src/storyboard/storyboard';
import { useDocument, usePath, useStoryboard } from '../../state/document';
import { useSessionStore } from '../../storage/session';
import { useCompareStore } from '../state';

export interface LiveComparison extends Comparison {
  readonly after: Storyboard;
}

/** The panel and the canvas share one comparison. Only the latest is kept: undo holds the rest. */
let latest: LiveComparison | undefined;

/** The storyboard on the canvas against the other version. It lags behind typing, and waits out a drag. */
export function useComparison(): LiveComparison {
  const path = usePath();
  const other = useCompareStore(({ comparing }) => comparing?.other?.storyboard);
  const saved = useSessionStore(({ session }) => session?.saved.storyboards.get(path));
  const isInGesture = useDocument((document) => document.isInGesture);
  const after = useDeferredValue(useStoryboard());
  return compared(fileNameOf(path), other ?? saved, after, isInGesture);
}

function compared(
  title: string,
  before: Storyboard | undefined,
  after: Storyboard,
  mayBeStale: boolean,
): LiveComparison {
  if (latest && latest.before === before && (latest.after === after || mayBeStale)) return latest;
  latest = { title, before, after, diff: diffStoryboards(before, after) };
  return latest;
}
