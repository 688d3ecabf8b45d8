import { lazy } from 'react';
import { locate } from '../../../src/storyboard';
import { editorPart } from '../../host/editor-code';
import type { Feature } from '../../host/features';
import { storyboardIn, useDocument } from '../../state/document';

function useHasSelection(): boolean {
  return useDocument(({ selection }) => selection.length > 0);
}

/** A segue's fields are all on one tab, so the other tabs are hidden while one is selected. */
function useHasObjects(): boolean {
  return useDocument((document) => {
    const first = locate(storyboardIn(document), document.selection[0]);
    return first !== undefined && first.element.tag !== 'segue';
  });
}

function useHasOneObject(): boolean {
  const isOne = useDocument(({ selection }) => selection.length === 1);
  return useHasObjects() && isOne;
}

export const Attributes = lazy(() => import('./attributes/Attributes'));

export const feature: Feature = {
  panels: [
    {
      id: 'attributes',
      place: 'inspector',
      title: 'Attributes',
      order: 10,
      Component: editorPart(() => import('./attributes/Attributes')),
      useIsVisible: useHasSelection,
    },
    {
      id: 'identity',
      place: 'inspector',
      title: 'Identity',
      order: 15,
      Component: lazy(() => import('./identity/Identity')),
      useIsVisible: useHasObjects,
    },
    {
      id: 'connections',
      place: 'inspector',
      title: 'Connections',
      order: 30,
      Component: lazy(() => import('./connections/Connections')),
      useIsVisible: useHasOneObject,
    },
    {
      id: 'xml',
      place: 'drawer',
      title: 'XML',
      order: 40,
      Component: lazy(() => import('./xml/XmlPanel')),
    },
  ],
};
