import { groupBy } from '../../base/collections';
import { memoize, memoizeEvictable } from '../../base/memoize';
import type { SourceIndex } from '../../source/source-index';
import { elementsOf, scenesOf, type Scene } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import type { XmlElement } from '../../xml/tree';
import { customClassOf } from './classes';

export const withCustomClass = memoize((scene: Scene): readonly XmlElement[] =>
  elementsOf(scene).filter(customClassOf),
);

/** The target that most of a storyboard's Swift classes were in when Xcode last saved it. */
export const targetModuleOf = memoizeEvictable((storyboard: Storyboard): string | undefined => {
  const inheriting = scenesOf(storyboard).flatMap(withCustomClass).filter(inheritsModule);
  const byModule = [...groupBy(inheriting, ({ attributes }) => attributes.customModule)];
  return byModule.toSorted(([, a], [, b]) => b.length - a.length)[0]?.[0];
});

export function inheritsModule({ attributes }: XmlElement): boolean {
  return attributes.customModuleProvider === 'target';
}

/** Whether a file may be part of a module: one of its folders has the module's name. */
export function mayBeInModule(path: string, module: string): boolean {
  return foldersOf(path).includes(plain(module));
}

/** Whether the project may hold a module's code. */
export function hasFolderOf(module: string, source: SourceIndex, projectName: string): boolean {
  return plain(module) === plain(projectName) || sourceFolders(source).has(plain(module));
}

/** Whether any code mentions a type or imports a module. */
export function isMentioned(source: SourceIndex, name: string): boolean {
  return mentionedNames(source).has(name);
}

const sourceFolders = memoize(
  ({ files }: SourceIndex) => new Set([...files.keys()].flatMap(foldersOf)),
);

const mentionedNames = memoize(
  ({ files }: SourceIndex) =>
    new Set([...files.values()].flatMap(({ typeNames }) => [...typeNames])),
);

function foldersOf(path: string): string[] {
  return path.split('/').slice(0, -1).map(plain);
}

function plain(name: string): string {
  return name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
}
