import { isSegue } from '../../storyboard/scene';
import { spaceWords } from '../../storyboard/words';
import { eachInSteps, stretch } from '../../xml/steps';
import type { Steps } from '../../xml/steps';
import { subtreeOf } from '../versions';
import type { Entry } from '../versions';
import { mentionTarget } from '../wording';
import type { Attempt } from './attempt';
import { otherSide } from './conflict';
import type { Side } from './conflict';

const RELATIONSHIPS_OF_MANY = new Set(['viewControllers', 'splitItems', 'tabItems']);

/** Some places take one object only: a button's segue, an outlet, a controller's navigation item. */
export function* mergeSlots(attempt: Attempt): Steps<void> {
  for (const rivals of yield* findRivals(attempt)) {
    const { ours, theirs } = rivals;
    const winner = attempt.dispute({
      kind: 'shared-slot',
      subjects: [ours, theirs],
      summary: `each side gave ${attempt.mention(ours.parent!)} its own ${slotOf(ours)}`,
      describe: (side) => describeClaim(attempt, side, rivals[side]),
    });
    const loser = rivals[otherSide(winner)];
    const isOnlyLosers = ({ id }: Entry): boolean => !attempt[winner].entries.has(id);
    for (const { id } of subtreeOf(loser, isOnlyLosers)) attempt.adopt(winner, id);
  }
}

/** The pairs of objects that want one slot. */
export function* findRivals(attempt: Attempt): Steps<Record<Side, Entry>[]> {
  const ourClaims = yield* stretch(0, 0.5, newClaims(attempt, 'ours'));
  const theirClaims = yield* stretch(0.5, 1, newClaims(attempt, 'theirs'));
  return [...ourClaims].flatMap(([claim, ours]) => {
    const theirs = theirClaims.get(claim);
    return theirs && !isSameOutlet(ours, theirs) ? { ours, theirs } : [];
  });
}

/** The slots that one side fills with an object which the other side does not have there. */
function* newClaims(attempt: Attempt, side: Side): Steps<Map<string, Entry>> {
  const claims = new Map<string, Entry>();
  yield* eachInSteps(attempt[side].entries, (entry) => {
    const claim = claimOf(entry);
    if (claim === undefined || attempt.places.get(entry.id)?.place !== entry.place) return;
    const rival = attempt[otherSide(side)].entries.get(entry.id);
    const isOld = claim === claimOf(attempt.base?.entries.get(entry.id));
    if (!rival || (claimOf(rival) !== claim && !isOld)) claims.set(claim, entry);
  });
  return claims;
}

function claimOf(entry: Entry | undefined): string | undefined {
  const slot = entry && slotOf(entry);
  return slot && `${entry.place}\0${slot}`;
}

/** The slot in words, if the object takes one. */
function slotOf({ element, parent, scene }: Entry): string | undefined {
  const { key, property, relationship, trigger, identifier } = element.attributes;
  if (key !== undefined) return spaceWords(key);
  if (element.tag === 'outlet') return `outlet ${property}`;
  if (element === scene?.controller) return 'controller';
  if (!isSegue(element)) return undefined;
  if (relationship !== undefined) {
    return RELATIONSHIPS_OF_MANY.has(relationship) ? undefined : spaceWords(relationship);
  }
  // A controller's own segues are fired from code, by their identifier.
  if (parent?.element === scene?.controller) return identifier && `segue ${identifier}`;
  return trigger === undefined ? 'segue' : 'accessory segue';
}

/** Connecting one outlet to one object twice does no harm. */
function isSameOutlet({ element: a }: Entry, { element: b }: Entry): boolean {
  return a.tag === 'outlet' && a.attributes.destination === b.attributes.destination;
}

function describeClaim(attempt: Attempt, side: Side, entry: Entry): string {
  const name = attempt.mention(entry);
  const target = mentionTarget(attempt[side].storyboard, entry.element.attributes.destination);
  return target === undefined || name.endsWith(target) ? name : `${name}, to ${target}`;
}
