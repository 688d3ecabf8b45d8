import type { Position } from './position';

/** A fault in what the user gave us. Its message is shown as it is, without a stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(cause: string, position?: Position) {
    super(position ? `Line ${position.line}, column ${position.column}: ${cause}` : cause);
    this.line = position?.line;
    this.column = position?.column;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
