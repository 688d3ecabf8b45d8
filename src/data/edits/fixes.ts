import type { Project } from '../../project/project';
import { dataGraphOf, linkOf, slotNamed, type Link, type Slot } from '../graph';
import type { Pass } from '../model';
import { serviceOfType } from '../types';
import { wiresOf, type Wire } from '../wiring';
import { canBecomeService, makeService } from './make-service';
import { linksToThread, threadValue } from './thread-value';
import { setPass } from './update';

/** A repair that changes the design, so it is offered and never applied unasked. */
export interface DataFix {
  readonly label: string;
  readonly isSafe: false;
  apply(project: Project): Project;
}

/** Finds the value anew when it is applied, since other edits may have run by then. */
export function slotFix(
  label: string,
  slot: Slot,
  edit: (project: Project, slot: Slot) => Project,
): DataFix {
  const apply = (project: Project): Project => {
    const node = dataGraphOf(project).nodeAt(slot.node.path, slot.node.id);
    const current = node && slotNamed(node, slot.name);
    return current ? edit(project, current) : project;
  };
  return { label, isSafe: false, apply };
}

export function serviceFixes(slot: Slot): DataFix[] {
  return canBecomeService(slot) ? [slotFix('Make It a Service', slot, makeService)] : [];
}

export function passRemoval(link: Link, { to }: Pass): DataFix {
  return { label: 'Stop Passing It', isSafe: false, apply: (it) => setPass(it, link, to) };
}

/** The ways to get a value across a segue that does not pass it. */
export function wireFixes(wire: Wire): DataFix[] {
  const { link, need } = wire;
  if (!link) return serviceFixes(need);
  const fix = (label: string, edit: (project: Project, wire: Wire) => Project): DataFix =>
    slotFix(label, need, (project, slot) => {
      const source = slot.node.graph.nodeAt(link.source.path, link.source.id);
      const now = source && linkOf(source, link.segue.id);
      const current = now && wiresOf(now).find((candidate) => candidate.need === slot);
      return current ? edit(project, current) : project;
    });

  const service = serviceOfType(need.node.graph, need.type);
  if (service) {
    const origin =
      service.name === need.name ? undefined : ({ from: 'service', ref: service.name } as const);
    return [fix('Pass the Service', (project) => setPass(project, link, need.name, origin))];
  }
  const threaded = linksToThread(wire).length;
  const label = threaded === 1 ? 'Pass It' : 'Thread It Through';
  return [...(threaded > 0 ? [fix(label, threadValue)] : []), ...serviceFixes(need)];
}
