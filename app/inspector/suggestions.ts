import { useEffect, useMemo, useState } from 'react';
import { unwindActionsOf } from '../../src/edit/segues/exit';
import { listAssets } from '../../src/project/assets/catalog';
import type { AssetEntry } from '../../src/project/assets/catalog';
import { actionsOf, subclassesOf } from '../../src/source/completion';
import type { SourceClass } from '../../src/source/source-index';
import type { XmlElement } from '../../src/xml/tree';
import { useSourceIndex } from '../problems/source-index';
import { storyboardIn, useDocument, usePath, useStoryboard } from '../state/document';

/** The unwind actions that the storyboard uses or the project's code declares. */
export function useUnwindActions(): string[] {
  const storyboard = useStoryboard();
  const controllers = useSubclasses('UIViewController');
  const declared = useMemo(
    () => controllers.flatMap((type) => actionsOf(type, 'unwind')),
    [controllers],
  );
  return [...new Set([...unwindActionsOf(storyboard), ...declared])].toSorted();
}

export function useSubclasses(baseClass: string | undefined): SourceClass[] {
  const index = useSourceIndex();
  return useMemo(
    () => (index && baseClass ? subclassesOf(index, baseClass) : []),
    [index, baseClass],
  );
}

/** What the project's code says about an object's custom class. */
export function useClassOf(element: XmlElement | undefined): SourceClass | undefined {
  const index = useSourceIndex();
  const path = usePath();
  const name = element?.attributes.customClass;
  return name === undefined ? undefined : index?.classNamed(name, path);
}

/** The names in the project's asset catalogs, and those that the storyboard already uses. */
export function useAssetNames(kind: AssetEntry['kind']): string[] {
  const files = useDocument(({ project }) => project.files);
  const resources = useDocument((document) =>
    storyboardIn(document).root.children.find(({ tag }) => tag === 'resources'),
  );
  const [entries, setEntries] = useState<readonly AssetEntry[]>([]);
  useEffect(() => {
    let isCurrent = true;
    // A catalog that cannot be read is reported where it is drawn.
    listAssets(files).then(
      (listed) => isCurrent && setEntries(listed),
      () => undefined,
    );
    return () => {
      isCurrent = false;
    };
  }, [files]);
  return useMemo(() => {
    const tag = kind === 'image' ? 'image' : 'namedColor';
    const used = (resources?.children ?? []).filter(
      (resource) => resource.tag === tag && !resource.attributes.catalog,
    );
    const names = [
      ...entries.filter((entry) => entry.kind === kind).map(({ name }) => name),
      ...used.flatMap(({ attributes }) => attributes.name ?? []),
    ];
    return [...new Set(names)].toSorted();
  }, [entries, resources, kind]);
}
