import { methodsOf, propertiesOf } from '../../source/members';
import { unescaped } from '../names';
import type { Target } from '../target';
import type { ClassPlan } from './class-plan';

/** What the user's own declaration of a class has already. */
export interface Declared {
  hasProperty(name: string): boolean;
  /** By selector, or by Swift base name. */
  hasMethod(name: string): boolean;
  readonly hasPrepare: boolean;
  hasInitializer(labels: readonly string[]): boolean;
}

/** Undefined if the project's source has no such class. The whole class is then generated. */
export function declaredPartOf({ existing }: Target, plan: ClassPlan): Declared | undefined {
  const type = existing?.index.classNamed(plan.className, plan.file.path);
  if (!type?.declaration) return undefined;
  const methods = methodsOf(type);
  const ownMethods = type.parts
    .filter(({ name }) => name === type.name)
    .flatMap((part) => part.methods);
  return {
    hasProperty: (name) => propertiesOf(type).some((it) => it.name === unescaped(name)),
    hasMethod: (name) => methods.some((it) => it.name === name || it.selectors.includes(name)),
    hasPrepare: ownMethods.some(
      ({ name, parameters }) =>
        name === 'prepareForSegue' || (name === 'prepare' && parameters[0]?.label === 'for'),
    ),
    hasInitializer: (labels) =>
      ownMethods.some(
        ({ name, parameters }) =>
          name.startsWith('init') &&
          parameters
            .slice(1)
            .map(({ label }) => label)
            .join() === labels.map(unescaped).join(),
      ),
  };
}
