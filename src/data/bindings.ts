import type { DataNode } from './graph';
import type { Binding } from './model';
import { pathType, rowType } from './origins';
import type { Fault } from './origins';
import { ANY, elementType, fits } from './types';
import { controlOf, listAround } from './views';

/** The type of what a binding reads; undefined if that does not exist. */
export function boundType(node: DataNode, { view, as, ref }: Binding): string | undefined {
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
