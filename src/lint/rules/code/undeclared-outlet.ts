import { systemLineage } from '../../../source';
import type { XmlElement } from '../../../xml/tree';
import { customClassOf, systemClassOf } from '../../classes';
import { absenceOf, outletsIn } from '../../connections';
import { removalFix } from '../../fixes';
import { elementsOf, quotedName } from '../../objects';
import type { Context, Rule } from '../../rule';
import { mayBeSystemMember } from '../../system-members';

export const rule: Rule = {
  id: 'undeclared-outlet',
  severity: 'error',
  summary: 'An outlet is connected, but its class does not declare it.',
  *checkScene(scene, context) {
    for (const owner of elementsOf(scene)) {
      for (const element of outletsIn(owner)) {
        const name = element.attributes.property ?? '';
        const absence = context.source
          ? absenceOf('outlet', name, owner, context)
          : absenceWithoutCode(name, owner, context);
        if (!absence) continue;
        const message = `${absence.reason}, so loading ${quotedName(scene)} throws.`;
        yield {
          element,
          severity: absence.severity,
          message,
          fixes: [removalFix('Disconnect', element)],
        };
      }
    }
  },
};

/** A controller that lost its class keeps its outlets. Only an extension could declare them now. */
function absenceWithoutCode(
  name: string,
  owner: XmlElement,
  { storyboard }: Context,
): ReturnType<typeof absenceOf> {
  const lineage = systemLineage(systemClassOf(owner, storyboard) ?? '');
  if (
    customClassOf(owner) ||
    !lineage.includes('UIViewController') ||
    mayBeSystemMember(lineage, 'outlet', name)
  )
    return undefined;
  return {
    severity: 'warning',
    reason: `The controller has no custom class to declare the outlet "${name}"`,
  };
}
