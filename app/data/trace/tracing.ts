import { create } from 'zustand';
import { currentDocument, useDocumentStore } from '../../state/document';

/** The value to follow, by name, so that the trace outlives edits. */
export interface Traced {
  readonly name: string;
  /** The scene that holds it. A service has none. */
  readonly scene?: { readonly path: string; readonly id: string };
}

const useTracingStore = create<{ traced?: Traced | undefined; serial?: number | undefined }>(
  () => ({}),
);

export function startTracing(traced: Traced): void {
  useTracingStore.setState({ traced, serial: currentDocument()?.serial });
}

export function stopTracing(): void {
  useTracingStore.setState({ traced: undefined, serial: undefined });
}

export function isTracing(): boolean {
  const { traced, serial } = useTracingStore.getState();
  return traced !== undefined && serial === currentDocument()?.serial;
}

/** Opening another document ends the trace. */
export function useTraced(): Traced | undefined {
  const { traced, serial } = useTracingStore();
  return useDocumentStore(({ document }) => (document?.serial === serial ? traced : undefined));
}
