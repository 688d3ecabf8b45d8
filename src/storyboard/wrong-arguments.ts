import { InputError } from '../base/input-error';
import type { Storyboard } from './storyboard';

// The library's callers may be plain JavaScript, with no compiler to tell them.

export function checkIsStoryboard(value: unknown): asserts value is Storyboard {
  if (typeof value === 'object' && value !== null && 'root' in value && 'lineage' in value) return;
  throw new InputError(
    `Expected a storyboard, but got ${inWords(value)}. Pass what parseStoryboard or an edit returned.`,
  );
}

export function checkIsContent(value: unknown): asserts value is Uint8Array | string {
  if (typeof value === 'string' || isBytes(value)) return;
  throw new InputError(
    `Expected a file's content as a string or a Uint8Array, but got ${inWords(value)}.`,
  );
}

/** Not `instanceof`, which fails for bytes from another frame or a test runner's sandbox. */
function isBytes(value: unknown): boolean {
  return classOf(value) === 'Uint8Array';
}

function inWords(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (isBytes(value)) return 'bytes';
  return classOf(value) === 'Object' ? 'some other object' : `an instance of ${classOf(value)}`;
}

function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
