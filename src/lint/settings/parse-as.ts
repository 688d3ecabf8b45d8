import type { ZodMiniType } from 'zod/mini';
import english from 'zod/v4/locales/en.js';
import { InputError } from '../../base/input-error';

/** Checks JSON from a user's file. `place` leads to it, for the message. */
export function parseAs<Value>(
  schema: ZodMiniType<Value>,
  json: unknown,
  place: readonly (string | number)[] = [],
): Value {
  const result = schema.safeParse(json, { error: english().localeError });
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new InputError(`At ${[...place, ...path].join(' > ') || 'the top level'}: ${message}.`);
}
