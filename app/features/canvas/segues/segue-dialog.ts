import type { Located } from '../../../../src/storyboard';
import { createPerDocument } from '../../../state/document';

export interface NameRequest {
  readonly title: string;
  readonly hint: string;
  readonly label: string;
  readonly placeholder: string;
  readonly button: string;
  /** Returns whether the name was accepted. */
  submit(name: string): boolean;
}

/** The open dialog, which asks for a new connection's destination or for its name. */
export const useSegueDialog = createPerDocument<{
  open?: { source: Located } | NameRequest | undefined;
}>({});

export function askForDestination(source: Located): void {
  useSegueDialog.setState({ open: { source } });
}

export function askForName(request: NameRequest): void {
  useSegueDialog.setState({ open: request });
}
