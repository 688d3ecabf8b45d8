import { describePath, type Gap } from './gaps';
import type { DataNode, Link } from './graph';
import type { Binding, Pass } from './model';
import { describeOrigin, originType, pathType, rowType, type Fault } from './origins';
import type { Return } from './returns';
import { ANY, elementType, fits } from './types';
import { controlOf, listAround } from './views';
import type { Wire } from './wiring';

// These messages are shared by lint, the inspector and the generator.

export function describeGap(gap: Gap): string {
  const { wire, cause } = gap;
  const { node, name, type } = wire.need;
  const from = cause.link?.source.name ?? 'the launch';
  const reason =
    cause.origin && cause.fault === 'unknown'
      ? `${from} passes ${describeOrigin(cause.origin)}, which does not exist`
      : `${from} does not pass ${cause === wire ? 'it' : `the optional "${cause.need.name}" it comes from`}`;
  return `${node.name} needs "${name}" (${type}), but ${reason}. Path: ${describePath(gap)}.`;
}

export function describeMismatch({ link, origin, need }: Wire): string {
  const given = link && origin && originType(link.source, link.segue, origin);
  const passed = `${origin ? describeOrigin(origin) : 'nothing'}${given ? ` (${given})` : ''}`;
  return `${need.node.name} needs "${need.name}" as ${need.type}, but ${link?.source.name} passes ${passed}.`;
}

export function describeUnwantedPass({ destination }: Link, { to }: Pass): string {
  return `This segue passes "${to}", which ${destination.name} does not need.`;
}

export function describeReturnFault({ unwind, destination, pass, type }: Return): string {
  if (type === undefined)
    return `${destination.name} has no value "${pass.to}" to take this result.`;
  const given = originType(unwind.source, unwind.segue, pass);
  const detail = given ? ` (${given})` : pass.from === 'literal' ? '' : ', which does not exist';
  return `${destination.name} takes "${pass.to}" as ${type}, but ${unwind.source.name} hands back ${describeOrigin(pass)}${detail}.`;
}

export function describeBindingFault(node: DataNode, binding: Binding): string {
  const type = boundType(node, binding);
  const fault = type ? `but cannot hold its type, ${type}` : `which ${node.name} does not have`;
  return `This view is bound to "${binding.ref}", ${fault}.`;
}

/** The type of what a binding reads; undefined if that does not exist. */
function boundType(node: DataNode, { view, as, ref }: Binding): string | undefined {
  if (as !== 'cell') return pathType(node, ref);
  return rowType(node, listAround(node.scene, view)?.attributes.id, ref);
}

export function bindingFault(node: DataNode, binding: Binding): Fault | undefined {
  const { view, as } = binding;
  const given = boundType(node, binding);
  if (given === undefined) return 'unknown';
  if (as === 'rows') return given === ANY || elementType(given) ? undefined : 'mismatch';
  const control = controlOf(node.scene.objects.get(view)?.element);
  const wanted = as === 'tick' ? rowType(node, view) : control?.type;
  return fits(given, wanted ?? ANY) ? undefined : 'mismatch';
}
