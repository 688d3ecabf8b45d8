import type { Stamp } from '../../../../src/review';
import { storedText } from '../stored-text';

export const authorName = storedText('sceneway.author.v1');

export function signature(name = authorName.get()): string {
  return name.trim() || 'Anonymous';
}

export function stampNow(): Stamp {
  return { author: signature(), now: new Date() };
}
