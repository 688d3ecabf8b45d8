import type { Draft } from '../file';
import type { Lines } from '../lines';
import { exactName, unescaped } from '../names';
import type { Target } from '../target';
import { SWIFT } from './dialect';

/** A Swift file that imports what its body mentions. */
export function swiftFile(
  target: Target,
  name: string,
  body: Lines,
  details: Pick<Draft, 'from' | 'isStarter'> & { modules?: readonly string[] } = {},
): Draft {
  const words = new Set(body.flatMap((line) => line.match(/[\p{L}\d_]+/gu) ?? []));
  const mentioned = [...words].flatMap((word) => target.moduleFor(word) ?? []);
  const modules = new Set([target.toolkit.name, ...mentioned, ...(details.modules ?? [])]);
  const imports = [...modules].toSorted().map((module) => `import ${exactName(SWIFT, module)}`);
  return { ...details, name: `${unescaped(name)}.swift`, imports, body };
}
