import { expect, test } from 'vitest';
import { eachInSteps, inTurn, withPauses } from './steps';

test('work in turn visits every item in order, and each part counts as an equal share', () => {
  const visited: string[] = [];
  const visit = (item: string) => visited.push(item);
  const work = inTurn(
    eachInSteps(['a', 'b', 'c', 'd'], visit, 2),
    eachInSteps(new Map([[1, 'e']]), visit, 1),
  );
  expect([...work]).toEqual([0.25, 0.5, 1]);
  expect(visited.join('')).toBe('abcde');
});

test('work is given up when a pause throws', async () => {
  const visited: number[] = [];
  const work = eachInSteps([1, 2, 3], (item) => visited.push(item), 1);
  const cancel = () => Promise.reject(new Error('cancelled'));
  await expect(withPauses(work, cancel)).rejects.toThrow('cancelled');
  expect(visited).toEqual([1]);
});
