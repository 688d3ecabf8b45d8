import { withAttributes, withString } from '../../storyboard/change-element';
import type { Storyboard } from '../../storyboard/storyboard';
import { updateObject } from '../../storyboard/update';
import { checkAllowsCode } from '../limits/launch-screen';
import { keepInStep } from '../upkeep/keep-in-step';

/** Sets an object's class. Empty text removes it, and its module with it. */
export function setCustomClass(storyboard: Storyboard, id: string, typed: string): Storyboard {
  const customClass = typed.trim();
  if (customClass) checkAllowsCode(storyboard);
  const changes = customClass
    ? { customClass }
    : { customClass: null, customModule: null, customModuleProvider: null };
  return keepInStep(
    storyboard,
    updateObject(storyboard, id, (object) => withAttributes(object, changes)),
  );
}

/** Sets the module of an object's class. A module that someone types is no longer inherited from the target. */
export function setCustomModule(storyboard: Storyboard, id: string, typed: string): Storyboard {
  const customModule = typed.trim() || null;
  if (customModule) checkAllowsCode(storyboard);
  return updateObject(storyboard, id, (object) =>
    object.attributes.customModule === (customModule ?? undefined)
      ? object
      : withAttributes(object, { customModule, customModuleProvider: null }),
  );
}

/** Whether the class is looked for in whichever target the storyboard is built into. */
export function setInheritsModule(
  storyboard: Storyboard,
  id: string,
  inherits: boolean,
): Storyboard {
  return updateObject(storyboard, id, (object) =>
    withAttributes(object, { customModuleProvider: inherits ? 'target' : null }),
  );
}

/** Sets or, with empty text, removes any attribute, and keeps the rest of the file in step with it. */
export function setRawAttribute(
  storyboard: Storyboard,
  id: string,
  name: string,
  value: string,
): Storyboard {
  return keepInStep(
    storyboard,
    updateObject(storyboard, id, (object) => withString(object, name, value === '' ? null : value)),
  );
}
