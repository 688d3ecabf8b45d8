import type { Screen } from '../layout/devices';
import type { Project } from '../project/project';
import type { Storyboard } from '../storyboard/storyboard';
import { InputError } from '../xml/input-error';
import type { PlayExtension } from './extension';

/** What the app's source code declares. `undefined` is "cannot tell". */
export interface CodeFacts {
  hasClass(className: string): boolean | undefined;
  hasMethod(className: string, selector: string): boolean | undefined;
  hasOutlet(className: string, property: string): boolean | undefined;
  /** The identifiers of the segues that an action method performs. */
  seguesPerformedBy(className: string, selector: string): readonly string[];
  /** How an action method closes its own scene, if it does. */
  closingOf(className: string, selector: string): 'dismiss' | 'pop' | undefined;
}

/** Everything that a run depends on, apart from its steps. */
export interface PlaySetup {
  readonly project: Project;
  /** The path of the storyboard to launch. */
  readonly file: string;
  readonly screen: Screen;
  /** The id of the controller to start at. The default is the initial controller. */
  readonly start?: string;
  /** Controller ids by unwind action. They outrank the notes file. */
  readonly unwindTargets?: ReadonlyMap<string, readonly string[]>;
  readonly code?: CodeFacts;
  readonly extension?: PlayExtension;
}

export function storyboardAt(project: Project, file: string): Storyboard {
  const storyboard = project.storyboards.get(file);
  if (!storyboard) throw new InputError(`The storyboard "${file}" is not open.`);
  return storyboard;
}

/** A compact screen collapses split views and turns popovers into sheets. */
export function isCompact({ screen }: PlaySetup): boolean {
  return screen.widthClass !== 'regular';
}
