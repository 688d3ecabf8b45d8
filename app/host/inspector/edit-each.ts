import { idOf, type Located, type Storyboard } from '../../../src/storyboard';
import type { XmlElement } from '../../../src/xml';
import { editStoryboard } from '../../state/history';
import type { Texts } from '../editing/texts';

export const MIXED = 'Multiple Values';

export interface ObjectsProps {
  readonly objects: readonly Located[];
}

/** Makes the same edit to several objects, as one undo step. A field of text passes the `edit` of `useTexts`. */
export function editEach<Target extends Pick<Located, 'element'>>(
  what: string,
  targets: readonly Target[],
  edit: (storyboard: Storyboard, id: string, target: Target) => Storyboard,
  apply: Texts['edit'] = editStoryboard,
): boolean {
  return apply(`Change ${what}`, (storyboard) =>
    targets.reduce((changed, target) => edit(changed, idOf(target), target), storyboard),
  );
}

/** The value that they all share, or undefined if they differ. */
export function common<Value>(values: readonly Value[]): Value | undefined {
  const first = JSON.stringify(values[0]);
  return values.every((value) => JSON.stringify(value) === first) ? values[0] : undefined;
}

/** What a text field shows for one value of several objects. */
export function sharedText(
  objects: readonly Pick<Located, 'element'>[],
  read: (element: XmlElement) => string | undefined,
  placeholder?: string,
): { value: string; placeholder: string | undefined } {
  const value = common(objects.map(({ element }) => read(element) ?? ''));
  return { value: value ?? '', placeholder: value === undefined ? MIXED : placeholder };
}
