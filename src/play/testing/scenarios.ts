import { expect } from 'vitest';
import type { play } from './notation';
import { button, navigation, scene } from './scenes';

// UIKit's named sequences. A container gets each callback just before the child that it shows.
export const each = (names: string, call: string) =>
  names
    .split(',')
    .map((name) => `${name}.${call}`)
    .join(' ');
export const SEG = (a: string, b: string) =>
  `${a}.should ${b}.init ${b}.awake ${a}.prepare ${a}.perform`;
export const SEG_TO_STACK = (a: string, n: string, b: string) =>
  `${a}.should ${n}.init ${b}.init ${b}.awake ${n}.awake ${a}.prepare ${a}.perform`;
const SWAP = (a: string, b: string) =>
  [each(a, 'wD'), each(b, 'wA'), each(a, 'dD'), each(b, 'dA')].join(' ');
export const PUSH = (a: string, b: string) => `${each(b, 'load')} ${SWAP(a, b)}`;
export const POP = (b: string, a: string) => `${SWAP(b, a)} ${each(b, 'deinit')}`;
export const SHEET = (b: string) => [each(b, 'load'), each(b, 'wA'), each(b, 'dA')].join(' ');
export const UNW = (source: string, destination: string) =>
  `${source}.prepare ${destination}.unwindAction`;

export function expectOutcome(run: ReturnType<typeof play>, shape: string, ...trace: string[]) {
  expect({ shape: run.shape, trace: run.trace, crash: run.crash }).toEqual({
    shape,
    trace: trace.join(' '),
    crash: undefined,
  });
}

export const styleOf = (run: ReturnType<typeof play>) =>
  run.state.windows[0]?.presented?.presentation?.style;
export const stack = [navigation('N', 'A'), scene('A', button('show', 'B')), scene('B')];
export const sheet = [scene('A', button('presentation', 'B')), scene('B')];
export const fullScreen = [
  scene('A', button('presentation', 'B', 'modalPresentationStyle="fullScreen"')),
  scene('B'),
];
