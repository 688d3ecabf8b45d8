import type { SourceIndex } from '../source';
import { memoize } from '../storyboard/memoize';
import { scenesOf } from '../storyboard/scene';
import type { Scene } from '../storyboard/scene';
import type { Storyboard } from '../storyboard/storyboard';
import type { XmlElement } from '../xml/tree';
import { elementsOf } from './objects';

/** The module that a storyboard's own Swift classes were in when Xcode last saved it. */
export function targetModuleOf(storyboard: Storyboard): string | undefined {
  return scenesOf(storyboard).map(targetModuleIn).find(Boolean);
}

const targetModuleIn = memoize(
  (scene: Scene): string | undefined =>
    elementsOf(scene).find(inheritsModule)?.attributes.customModule,
);

export function inheritsModule({ attributes }: XmlElement): boolean {
  return attributes.customModuleProvider === 'target';
}

/** Whether a file may be part of a module: one of its folders has the module's name. */
export function mayBeInModule(path: string, module: string): boolean {
  const plain = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  return path
    .split('/')
    .slice(0, -1)
    .some((folder) => plain(folder) === plain(module));
}

/** Whether any code mentions a type or imports a module. */
export function isMentioned(source: SourceIndex, name: string): boolean {
  return [...source.files.values()].some(({ typeNames }) => typeNames.has(name));
}
