import { hasData, type Link } from '../../data/graph';
import type { Draft } from '../file';
import { unescaped } from '../names';
import { destinationOf, planPreparations, planUnwindResults } from '../model/preparations';
import { isRelationship } from '../model/openers';
import { Wiring } from '../model/wiring';
import type { Target } from '../target';
import { swiftApp } from './app';

/** Classes that pass their values in `prepare(for:sender:)`. */
export function preparedClasses(target: Target): Wiring {
  const wiring = new Wiring(target);
  planPreparations(wiring);
  planUnwindResults(wiring);
  return wiring;
}

export function swiftPrepare(target: Target): Draft[] {
  const wiring = preparedClasses(target);
  const links = hasData(target.graph.project)
    ? []
    : target.nodes.flatMap(({ outgoing }) => outgoing);
  for (const link of links.filter((it) => !isRelationship(it))) planHook(wiring, link);
  return swiftApp(wiring);
}

/** With no data to pass yet, a segue gets an empty method that receives its typed destination. */
function planHook(wiring: Wiring, link: Link): void {
  const { identifier } = link.segue;
  const plan = wiring.planOf(link.source);
  if (!plan || !identifier || plan.preparations.some((it) => it.identifier === identifier)) return;
  const destination = destinationOf(wiring, link);
  const { node } =
    destination.arrivals.find((it) => it.node.controller.tag !== 'navigationController') ??
    destination.arrivals[0]!;
  const name = plan.members.member(`prepare ${identifier}`);
  const lines = destination.around([`${name}(${destination.variableOf(node)}, sender: sender)`]);
  const head = `func ${name}(_ destination: ${wiring.target.typeOf(node.controller)}, sender: Any?)`;
  plan.preparations.push({ identifier, lines });
  plan.extraMethods.push({ name: unescaped(name), lines: [`${head} {`, '}'] });
}
