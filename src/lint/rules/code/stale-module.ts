import { memoize } from '../../../storyboard/memoize';
import { scenesOf } from '../../../storyboard/scene';
import type { Scene } from '../../../storyboard/scene';
import type { XmlElement } from '../../../xml/tree';
import { classOf, customClassOf } from '../../classes';
import { attributeFix } from '../../fixes';
import { inheritsModule, isMentioned, mayBeInModule, targetModuleOf } from '../../modules';
import { elementsOf } from '../../objects';
import type { Rule } from '../../rule';

export const rule: Rule = {
  id: 'stale-module',
  severity: 'warning',
  summary: 'A Swift class of the project is looked for in the wrong module, or in none.',
  *checkStoryboard(context) {
    const { source, storyboard, project } = context;
    if (!source) return;
    const target = targetModuleOf(storyboard);
    for (const element of scenesOf(storyboard).flatMap(withOwnModule)) {
      const declaration = classOf(element, context)?.declaration;
      if (declaration?.language !== 'swift' || declaration.objcName) continue;
      const module = element.attributes.customModule;
      const mayBeRight =
        module &&
        (module === target ||
          mayBeInModule(`${project.name}/${declaration.path}`, module) ||
          isMentioned(source, module));
      if (mayBeRight) continue;
      const where = module
        ? `the module "${module}", which does not seem to be its own`
        : 'no module, which only finds Objective-C classes';
      yield {
        element,
        message: `The Swift class ${declaration.name} is looked for in ${where}.`,
        fixes: [
          attributeFix('Inherit Module From Target', element, {
            customModule: target,
            customModuleProvider: 'target',
          }),
        ],
      };
    }
  },
};

/** With an inherited module, the compiler puts in the target's name whatever the file says. */
const withOwnModule = memoize((scene: Scene): XmlElement[] =>
  elementsOf(scene).filter((element) => customClassOf(element) && !inheritsModule(element)),
);
