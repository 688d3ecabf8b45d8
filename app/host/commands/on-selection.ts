import { currentSelection } from '../../state/selection';

/**
 * A command's `run`, for code that loads on first use. It acts on what was selected when the command
 * was given, whatever is clicked while the code loads.
 */
export function onSelection<Code>(
  load: () => Promise<Code>,
  act: (code: Code, ids: readonly string[]) => unknown,
): () => Promise<unknown> {
  return async () => {
    const ids = currentSelection();
    return act(await load(), ids);
  };
}
