import { visit } from 'jsonc-parser';
import { InputError } from './input-error';
import { positionAt } from './position';

/** `JSON.parse`, but its error names the line, which each engine words differently or not at all. */
export function parseJson(text: string, cause = 'the file is not valid JSON.'): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(cause, positionAt(text, offsetOfFault(text)));
  }
}

function offsetOfFault(text: string): number {
  let offset = 0;
  const reach = (at: number): void => void (offset = at);
  const onError = (_code: unknown, at: number): never => {
    reach(at);
    throw new SyntaxError();
  };
  try {
    visit(text, { onError, onArrayBegin: reach, onObjectBegin: reach }, { disallowComments: true });
  } catch {
    // It stopped at the first fault, or where the nesting became too deep for it.
  }
  return offset;
}
