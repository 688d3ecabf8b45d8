import { expect, it } from 'vitest';
import { CATALOG } from '../../src/storyboard';
import { kindIcon } from './kind-icons';

it('has every icon that the catalog names', () => {
  expect([...CATALOG.keys()].filter((tag) => !kindIcon(tag))).toEqual([]);
});
