import { methodPresence, outletPresence } from '../../source/members';
import { systemLineage } from '../../source/system-classes';
import { listOf, type XmlElement } from '../../xml/tree';
import type { Context, Severity } from '../rule';
import { classOf, customClassOf, systemClassOf } from './classes';
import { mayBeSystemMember, type MemberKind } from './system-members';

interface Absence {
  readonly severity: Severity;
  readonly reason: string;
}

/** How a member that a storyboard needs is missing, if we can tell that it is. */
export function absenceOf(
  kind: MemberKind,
  name: string,
  target: XmlElement,
  context: Context,
): Absence | undefined {
  if (!context.source) return absenceWithoutCode(kind, name, target, context);
  const type = classOf(target, context);
  if (!type || mayBeSystemMember(type.lineage, kind, name)) return undefined;
  const presence = (kind === 'outlet' ? outletPresence : methodPresence)(
    context.source,
    type,
    name,
  );
  if (presence === 'hidden') {
    const attribute = kind === 'outlet' ? '@IBOutlet' : '@IBAction';
    return {
      severity: 'warning',
      reason: `${type.name} declares "${name}" without ${attribute} or @objc, which hides it since Swift 4`,
    };
  }
  if (presence !== 'missing') return undefined;
  // Libraries can add members to Apple's views in code that we do not see.
  const isCertain =
    type.declaration !== undefined ||
    type.lineage.some((ancestor) => ancestor.endsWith('Controller'));
  return {
    severity: isCertain ? 'error' : 'warning',
    reason: `${type.name} has no ${kind} "${name}"`,
  };
}

/** A controller that lost its class keeps its connections. Only an extension could declare them now. */
function absenceWithoutCode(
  kind: MemberKind,
  name: string,
  target: XmlElement,
  { storyboard }: Context,
): Absence | undefined {
  const lineage = systemLineage(systemClassOf(target, storyboard) ?? '');
  const isPlainController = !customClassOf(target) && lineage.includes('UIViewController');
  if (!isPlainController || mayBeSystemMember(lineage, kind, name)) return undefined;
  return {
    severity: 'warning',
    reason: `The controller has no custom class to declare the ${kind} "${name}"`,
  };
}

export function outletsIn(owner: XmlElement): XmlElement[] {
  return listOf(owner, 'connections').filter(
    ({ tag }) => tag === 'outlet' || tag === 'outletCollection',
  );
}

export function actionTargetOf({ attributes }: XmlElement): string {
  return attributes.destination ?? attributes.target ?? '';
}
