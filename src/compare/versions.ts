import { readScene, scenesOf } from '../storyboard/scene';
import type { Scene } from '../storyboard/scene';
import type { Storyboard } from '../storyboard/storyboard';
import type { XmlElement } from '../xml/tree';
import { isObject, namedChildren } from './properties';
import { sameSpelling } from './spelling';

/** An object in one version of a file: the document, a scene, or an element with an id. */
export interface Entry {
  /** Its id, by which it is matched across versions. A second use of an id is numbered. */
  readonly id: string;
  readonly element: XmlElement;
  /** The nearest object around it. Only the document has none. */
  readonly parent: Entry | undefined;
  /** Which list of which object holds it. Equal in two versions unless it was moved. */
  readonly place: string;
  readonly children: readonly Entry[];
  readonly scene: Scene | undefined;
  /** A scene that every version spells alike. Its objects are not entered. */
  readonly isUntouched: boolean;
}

export interface Version {
  readonly storyboard: Storyboard;
  readonly document: Entry;
  /** In document order. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly entryOf: ReadonlyMap<XmlElement, Entry>;
}

const DOCUMENT_ID = '#document';

/** Indexes versions of one file, so that the work of comparing grows only with what changed. */
export function indexVersions(storyboards: readonly Storyboard[]): Version[] {
  const untouched = untouchedScenes(storyboards);
  return storyboards.map((storyboard) => indexVersion(storyboard, untouched));
}

/** The place of a list or group, inside the object or list at another place. */
export function placeWithin(outer: string, name: string): string {
  return `${outer}\0${name}`;
}

export function ancestorsOf(entry: Entry): Entry[] {
  return entry.parent ? [entry.parent, ...ancestorsOf(entry.parent)] : [];
}

/** An object and those inside it, not going into any that fails the test. */
export function subtreeOf(entry: Entry, includes: (inner: Entry) => boolean = () => true): Entry[] {
  return [entry, ...entry.children.filter(includes).flatMap((child) => subtreeOf(child, includes))];
}

function untouchedScenes(storyboards: readonly Storyboard[]): Set<XmlElement> {
  const [first, ...others] = storyboards.map(
    (storyboard) => new Map(scenesOf(storyboard).map((scene) => [scene.id, scene.element])),
  );
  const untouched = new Set<XmlElement>();
  for (const [id, element] of first ?? []) {
    const twins = others.map((scenes) => scenes.get(id));
    if (!twins.every((twin) => twin && sameSpelling(element, twin))) continue;
    for (const version of [element, ...twins]) untouched.add(version!);
  }
  return untouched;
}

function indexVersion(storyboard: Storyboard, untouched: ReadonlySet<XmlElement>): Version {
  const entries = new Map<string, Entry>();
  const entryOf = new Map<XmlElement, Entry>();
  const uses = new Map<string, number>();

  const enter = (element: XmlElement, parent: Entry | undefined, place: string): Entry => {
    const isScene = element.tag === 'scene';
    const scene = isScene ? readScene(element) : parent?.scene;
    const ownId = isScene ? (element.attributes.sceneID ?? `#${scene!.id}`) : element.attributes.id;
    const rawId = parent ? ownId! : DOCUMENT_ID;
    const use = (uses.get(rawId) ?? 0) + 1;
    uses.set(rawId, use);

    const id = use === 1 ? rawId : `${rawId}#${use}`;
    const children: Entry[] = [];
    const isUntouched = untouched.has(element);
    const entry: Entry = { id, element, parent, place, children, scene, isUntouched };
    entries.set(id, entry);
    entryOf.set(element, entry);

    const enterInside = (holder: XmlElement, holderPlace: string): void => {
      const names = namedChildren(holder);
      for (const child of holder.children) {
        if (isObject(child)) children.push(enter(child, entry, holderPlace));
        else if (child.children.length > 0) {
          enterInside(child, placeWithin(holderPlace, names.get(child)!));
        }
      }
    };
    if (!isUntouched) enterInside(element, id);
    return entry;
  };

  return { storyboard, document: enter(storyboard.root, undefined, ''), entries, entryOf };
}
