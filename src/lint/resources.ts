import type { Place } from '../source';

/** What a folder holds besides storyboards and code. */
export interface Resources {
  /** Absent when the project has no assets at all, so that they must be kept elsewhere. */
  readonly assets?: { readonly images: ReadonlySet<string>; readonly colors: ReadonlySet<string> };
  /** By the path of their storyboard. */
  readonly translations: ReadonlyMap<string, readonly Translation[]>;
}

export interface Translation extends Place {
  /** An object id and a property: `a1B-2c-D3e.text`. */
  readonly key: string;
}
