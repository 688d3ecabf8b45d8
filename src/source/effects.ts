import type { Method } from './declarations';
import { methodsOf, methodsWithSelector } from './members';
import type { SourceClass, SourceIndex } from './source-index';

/** The navigation that an action's code asks for, on any of its branches. */
export interface ActionEffects {
  /** Identifiers of the segues that it performs, in the order written. */
  readonly performs: readonly string[];
  readonly dismisses: boolean;
  readonly pops: boolean;
}

/** Reads an action, and the methods of the same class that it calls. */
export function effectsOf(index: SourceIndex, type: SourceClass, selector: string): ActionEffects {
  const methods = methodsOf(type);
  const reached = new Set<Method>(methodsWithSelector(type, selector));
  for (const { calls } of reached) {
    for (const method of methods) if (calls.includes(method.name)) reached.add(method);
  }
  const performs = [...reached].flatMap((method) =>
    (index.files.get(method.path)?.uses ?? []).flatMap((use) =>
      use.kind === 'performSegue' && use.method === method ? [use.identifier] : [],
    ),
  );
  const calls = [...reached].flatMap((method) => method.calls);
  return {
    performs: [...new Set(performs)],
    dismisses: calls.some(isDismissal),
    pops: calls.some((call) => /^popViewController(?:Animated)?$/.test(call)),
  };
}

export function isDismissal(call: string): boolean {
  return /^dismiss(?:(?:Modal)?ViewControllerAnimated)?$/.test(call);
}
