import { expect, test } from 'vitest';
import * as library from '../index';

const { parseStoryboard, ...takeAStoryboard } = library;

test.each(Object.entries(takeAStoryboard))(
  '%s says what it got in place of a storyboard',
  (_, call) => {
    expect(() => call('<document/>')).toThrow('Expected a storyboard, but got a string.');
    expect(() => call(Buffer.from('<document/>'))).toThrow('but got bytes.');
    expect(() => call(undefined)).toThrow('but got undefined.');
    expect(() => call({ scenes: [] })).toThrow('but got some other object.');
    expect(() => call(Promise.resolve())).toThrow('but got an instance of Promise.');
  },
);

test('parseStoryboard says what it got in place of content', () => {
  expect(() => parseStoryboard(null)).toThrow('a string or a Uint8Array, but got null.');
  expect(() => parseStoryboard(new ArrayBuffer(8))).toThrow('an instance of ArrayBuffer.');
});
