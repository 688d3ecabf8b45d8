import { create } from 'zustand';
import { currentDocument, useDocumentStore } from '../../state/document';

/** What the user asked to play. Each request is a new run. */
export interface PlayRequest {
  /** The serial of the open document. Opening another one stops the player. */
  readonly serial: number;
  readonly file: string;
  readonly start: string | undefined;
}

const useRequestStore = create<{ request: PlayRequest | undefined }>(() => ({
  request: undefined,
}));

export function startPlaying(start?: string): void {
  const document = currentDocument();
  if (document)
    useRequestStore.setState({ request: { serial: document.serial, file: document.path, start } });
}

export function stopPlaying(): void {
  useRequestStore.setState({ request: undefined });
}

function validRequest(
  request: PlayRequest | undefined,
  document = currentDocument(),
): PlayRequest | undefined {
  const isOpen =
    request &&
    request.serial === document?.serial &&
    document.project.storyboards.has(request.file);
  return isOpen ? request : undefined;
}

export function isPlaying(): boolean {
  return validRequest(useRequestStore.getState().request) !== undefined;
}

export function usePlayRequest(): PlayRequest | undefined {
  const { request } = useRequestStore();
  return useDocumentStore(({ document }) => validRequest(request, document));
}

export function useIsPlaying(): boolean {
  return usePlayRequest() !== undefined;
}
