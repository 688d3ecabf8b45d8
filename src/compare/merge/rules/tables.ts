import { eachInSteps, type Steps } from '../../../base/steps';
import { isStatic } from '../../../edit/limits/hosts';
import { subtreeOf, type Entry } from '../../versions';
import type { Attempt } from '../attempt';
import { SIDES, type Side } from '../conflict';

const CONTENT_TAGS = new Set(['tableViewSection', 'tableViewCell']);

/** A table has static sections or prototype cells, and one side may have switched between them. */
export function mergeTableContents(attempt: Attempt): Steps<void> {
  return eachInSteps(attempt.ours.entries, (table) => {
    if (!differsInContent(attempt, table.id) || !attempt.places.has(table.id)) return;
    const contentOf = (side: Side): Entry[] => contentIn(attempt[side].entries.get(table.id)!);
    const keepsSome = (side: Side): boolean =>
      contentOf(side).some(({ id, place }) => attempt.places.get(id)?.place === place);
    const isStaticOn = (version: Attempt['base']): boolean | undefined => {
      const own = version?.entries.get(table.id);
      return own && isStatic(own.element);
    };
    const unchanged = SIDES.find((side) => isStaticOn(attempt[side]) === isStaticOn(attempt.base));
    if (!unchanged || !keepsSome(unchanged)) return;
    const winner = attempt.dispute({
      kind: 'shared-slot',
      subjects: [table],
      summary: `${attempt.mention(table)} cannot have both static and prototype cells`,
      describe: (side) => (isStaticOn(attempt[side]) ? 'static cells' : 'prototype cells'),
    });
    adoptTableContent(attempt, winner, table.id);
  });
}

/** Gives a table one side's kind of cells, and those cells, if the sides differ in that. */
export function adoptTableContent(attempt: Attempt, winner: Side, id: string): void {
  if (!differsInContent(attempt, id)) return;
  attempt.adoptAttribute(winner, id, 'dataMode');
  for (const side of SIDES) {
    const members = contentIn(attempt[side].entries.get(id)!).flatMap((entry) => subtreeOf(entry));
    for (const member of members) attempt.follow(winner, member.id);
  }
}

function differsInContent({ ours, theirs }: Attempt, id: string): boolean {
  const [a, b] = [ours.entries.get(id), theirs.entries.get(id)];
  return a !== undefined && b !== undefined && isStatic(a.element) !== isStatic(b.element);
}

function contentIn(table: Entry): Entry[] {
  return table.children.filter(({ element }) => CONTENT_TAGS.has(element.tag));
}
