import type { Platform } from '../storyboard/storyboard';
import type { Size } from '../storyboard/values';
import type { PlacedRegion } from './auto/placement';
import type { Screen } from './devices';
import type { LayoutOptions, LayoutProblem } from './types';

/** What every part of one scene's layout needs to know. */
export interface LayoutContext extends Pick<LayoutOptions, 'texts' | 'rows' | 'resized'> {
  readonly platform: Platform;
  readonly screen: Screen;
  /** The version of Xcode whose metrics apply. */
  readonly build: number;
  readonly rightToLeft: boolean;
  /** Whether the scene has the room that its stored frames were made for. */
  readonly isAsStored: boolean;
  /** Whether a stored frame is taken as it is, without solving. */
  readonly keepsStoredFrames: boolean;
  readonly imageSize: (name: string) => Size | undefined;
  /** Set when looking for problems: `probe` pushes each view away from its stored frame. */
  readonly diagnosis?: 'check' | 'probe' | undefined;
  /** Collects what goes wrong. */
  readonly problems: LayoutProblem[];
  /** Collects what is laid out, when that is asked for. */
  readonly regions?: PlacedRegion[] | undefined;
}

export function toPixels(value: number, { screen }: LayoutContext): number {
  // Adding zero turns -0 into 0.
  return Math.round(value * screen.device.scale) / screen.device.scale + 0;
}

export function upToPixels(value: number, { screen }: LayoutContext): number {
  return Math.ceil(value * screen.device.scale - 0.01) / screen.device.scale + 0;
}
