import { methodPresence, outletPresence } from '../source';
import { listOf } from '../xml/tree';
import type { XmlElement } from '../xml/tree';
import { classOf } from './classes';
import type { Context, Severity } from './rule';
import { mayBeSystemMember } from './system-members';

/** How a member that a storyboard needs is missing, if we can tell that it is. */
export function absenceOf(
  kind: 'outlet' | 'action',
  name: string,
  target: XmlElement,
  context: Context,
): { severity: Severity; reason: string } | undefined {
  const type = classOf(target, context);
  if (!context.source || !type || mayBeSystemMember(type.lineage, kind, name)) return undefined;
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
  // Libraries add members to Apple's views, out of our sight.
  const isCertain =
    type.declaration !== undefined ||
    type.lineage.some((ancestor) => ancestor.endsWith('Controller'));
  return {
    severity: isCertain ? 'error' : 'warning',
    reason: `${type.name} has no ${kind} "${name}"`,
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
