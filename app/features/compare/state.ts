import { create } from 'zustand';
import type { Comparison } from '../../../src/compare';
import type { Storyboard } from '../../../src/storyboard';
import { currentDocument, useDocumentStore } from '../../state/document';

/** What the storyboard on the canvas is compared with. */
interface Comparing {
  /** The serial of the open document that this belongs to. */
  readonly serial: number;
  /** Without it, each storyboard is compared with its saved version. */
  readonly other?: {
    readonly name: string;
    readonly path: string;
    readonly storyboard: Storyboard;
  };
  /** The scene whose pictures are open. */
  readonly picturedSceneId?: string | undefined;
}

export const useCompareStore = create<{
  comparing?: Comparing | undefined;
  isChoosingVersions?: boolean;
}>(() => ({}));

export interface LiveComparison extends Comparison {
  readonly after: Storyboard;
}

/** The storyboard on the canvas against the other version, for both the panel and the canvas. */
export const useComparison = create<{
  /** It lags behind edits, and there is none until the first has been worked out. */
  comparison?: LiveComparison | undefined;
  fraction?: number | undefined;
}>(() => ({}));

export function startComparing(other?: { name: string; storyboard: Storyboard }): void {
  const { serial, path } = currentDocument()!;
  useCompareStore.setState({ comparing: { serial, ...(other && { other: { ...other, path } }) } });
}

export function stopComparing(): void {
  useCompareStore.setState({ comparing: undefined });
}

export function showPictures(picturedSceneId: string | undefined): void {
  useCompareStore.setState(({ comparing }) => ({
    comparing: comparing && { ...comparing, picturedSceneId },
  }));
}

/** A comparison with another file applies to one storyboard, and pauses while others are shown. */
export function useIsComparing(): boolean {
  const comparing = useCompareStore((state) => state.comparing);
  return useDocumentStore(
    ({ document }) =>
      document !== undefined &&
      comparing?.serial === document.serial &&
      (comparing.other?.path ?? document.path) === document.path,
  );
}

export function setChoosingVersions(isChoosingVersions: boolean): void {
  useCompareStore.setState({ isChoosingVersions });
}
