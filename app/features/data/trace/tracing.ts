import { createPerDocument } from '../../../state/document';

/** The value to follow, by name, so that the trace outlives edits. */
export interface Traced {
  readonly name: string;
  /** The scene that holds it. A service has none. */
  readonly scene?: { readonly path: string; readonly id: string };
}

export const useTraced = createPerDocument<Traced | undefined>(undefined);

export function startTracing(traced: Traced): void {
  useTraced.setState(traced, true);
}

export function stopTracing(): void {
  useTraced.setState(undefined, true);
}

export function isTracing(): boolean {
  return useTraced.getState() !== undefined;
}
