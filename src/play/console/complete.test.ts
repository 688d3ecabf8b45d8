import { expect, test } from 'vitest';
import { play } from '../testing/notation';
import { button, navigation, scene } from '../testing/scenes';
import { completionsFor } from './complete';

const { setup, state } = play([
  navigation('N', 'A'),
  scene('A', button('show', 'Basket')),
  scene('Basket'),
]);

test.each([
  ['perf', 'performSegue(withIdentifier: "'],
  ['performSegue(withIdentifier: "', 'performSegue(withIdentifier: "segueBasket")'],
  ['coordinator.push("bas', 'coordinator.push("Basket")'],
  ['unwindToF', 'coordinator.unwindToFirst(type: '],
  ['coordinator.unwindToFirst(type: ', 'coordinator.unwindToFirst(type: AVC.self)'],
  ['findLast(where: { $0.title == "A', 'findLast(where: { $0.title == "A" })'],
  ['present("Basket", style: .fo', 'present("Basket", style: .formSheet'],
  ['dismiss()', undefined],
])('%s completes to %s', (line, completed) => {
  expect(completionsFor(setup, state, line)[0]?.line).toBe(completed);
});
