import { afterEach, expect, it } from 'vitest';
import { setMarks, strongest, useMarksStore } from './marks';

const mark = (id: string, tone = 'info') => ({ id, tone, label: id });
const marked = () => [...useMarksStore.getState().bySource.values()].flat().map(({ id }) => id);

afterEach(() => useMarksStore.setState(useMarksStore.getInitialState()));

it('replaces the marks of one source, and keeps those of the others', () => {
  setMarks('lint', [mark('a'), mark('b')]);
  setMarks('play', [mark('c')]);
  setMarks('lint', [mark('d')]);
  expect(marked()).toEqual(['d', 'c']);
  setMarks('lint', []);
  expect(marked()).toEqual(['c']);
});

it('changes nothing when a source that has no marks clears them', () => {
  const before = useMarksStore.getState();
  setMarks('lint', []);
  expect(useMarksStore.getState()).toBe(before);
});

it('shows an error over a warning, and the playing scene over both', () => {
  const problems = [mark('a', 'warning'), mark('b', 'error'), mark('c', 'visited')];
  expect(strongest(problems).id).toBe('b');
  expect(strongest([...problems, mark('d', 'active')]).id).toBe('d');
  expect(strongest([])).toBeUndefined();
});
