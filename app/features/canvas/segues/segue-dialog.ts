import type { Located } from '../../../../src/storyboard';
import { createPerDocument } from '../../../state/document';

export interface NameRequest {
  readonly title: string;
  readonly hint: string;
  readonly label: string;
  readonly placeholder: string;
  readonly button: string;
  /** Says whether the name was taken. */
  submit(name: string): boolean;
}

/** The dialog that is open on the way to a connection: for its destination, or for its name. */
export const useSegueDialog = createPerDocument<{
  open?: { source: Located } | NameRequest | undefined;
}>({});

export function askForDestination(source: Located): void {
  useSegueDialog.setState({ open: { source } });
}

export function askForName(request: NameRequest): void {
  useSegueDialog.setState({ open: request });
}
