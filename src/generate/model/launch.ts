import type { DataNode, Slot } from '../../data/graph';
import { launchNodesOf, serviceFor } from '../../data/wiring';
import type { Expression } from '../dialect';
import type { Lines } from '../lines';
import { Unwrapping } from './deliveries';
import { expressionOf } from './expressions';
import type { Wiring } from './wiring';

/** The service that meets a need by its name, if there is one. */
export function serviceExpression(
  wiring: Wiring,
  need: Slot,
  services: Expression,
): Expression | undefined {
  const origin = serviceFor(need);
  return (
    origin &&
    expressionOf(wiring, { node: need.node, segue: undefined, services }, origin, need.type)
  );
}

/** For each storyboard that the app starts in, the statements that supply its first controllers. */
export function launchInjections(
  wiring: Wiring,
  services: Expression,
): { node: DataNode; lines: Lines }[] {
  const { target } = wiring;
  return launchNodesOf(target.graph)
    .filter((node) => target.nodes.includes(node))
    .flatMap((node) => {
      const root = new Unwrapping(wiring, target.scope(['root', 'services']), node, 'root');
      const assignments = root.assignments({
        services,
        supply: (need) => serviceExpression(wiring, need, services),
      });
      return assignments.length > 0 ? [{ node, lines: root.around(assignments) }] : [];
    });
}
