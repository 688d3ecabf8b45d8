import { locate } from '../../storyboard/locate';
import { sceneName } from '../../storyboard/names';
import type { PlaySetup } from '../setup';
import { storyboardAt } from '../setup';
import type { PlayState } from '../state';
import type { Expectation } from '../steps/step';
import { frontOf, stackOf } from '../tree';

/** What holds in a state, in the form that a flow expects it. */
export function expectationOf(state: PlayState): Required<Expectation> {
  const front = frontOf(state);
  const stack = front ? stackOf(front).flatMap(({ id }) => id ?? []) : [];
  return { front: front?.id ?? null, stack };
}

/** How the state differs from what was expected, if it does. */
export function unmetExpectation(
  setup: PlaySetup,
  state: PlayState,
  expected: Expectation,
): string | undefined {
  const actual = expectationOf(state);
  const named = (id: string | null): string => {
    if (id === null) return 'nothing';
    const scene = locate(storyboardAt(setup.project, setup.file), id)?.scene;
    const name = state.alive.find((at) => at.id === id)?.name ?? (scene && sceneName(scene));
    return name === undefined ? id : `${name} (${id})`;
  };
  if (expected.front !== undefined && expected.front !== actual.front) {
    return `Expected ${named(expected.front)} in front, but found ${named(actual.front)}.`;
  }
  if (!expected.stack || JSON.stringify(expected.stack) === JSON.stringify(actual.stack))
    return undefined;
  const [wanted, found] = [expected.stack, actual.stack].map((ids) => ids.map(named).join(' > '));
  return `Expected the stack ${wanted}, but found ${found}.`;
}
