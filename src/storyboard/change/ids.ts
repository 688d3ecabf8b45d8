import { locate } from '../locate';
import { sceneById } from '../scene';
import type { Storyboard } from '../storyboard';

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Gives a fresh id on each call. */
export type IdSource = () => string;

/**
 * Ids in Xcode's `xxx-xx-xxx` form that the storyboard does not use. They are random, as Xcode's
 * are, so that two branches do not hand out the same ones. Tests pass a seeded `random`.
 */
export function idSource(storyboard: Storyboard, random: () => number = Math.random): IdSource {
  const issued = new Set<string>();
  const digits = (count: number): string =>
    Array.from({ length: count }, () => ALPHABET[Math.floor(random() * ALPHABET.length)]).join('');
  return () => {
    for (;;) {
      const id = `${digits(3)}-${digits(2)}-${digits(3)}`;
      if (issued.has(id) || locate(storyboard, id) || sceneById(storyboard, id)) continue;
      issued.add(id);
      return id;
    }
  };
}
