import { lazy } from 'react';
import { locate } from '../../../src/storyboard';
import { editorPart } from '../../host/editor-code';
import type { Feature } from '../../host/features';
import { storyboardIn, useDocument } from '../../state/document';
import { CONSTRAINT_COMMANDS } from './commands';
import { hasSize } from './scope';

function useHasSize(): boolean {
  return useDocument((document) => {
    const storyboard = storyboardIn(document);
    const first = locate(storyboard, document.selection[0]);
    return first !== undefined && hasSize(storyboard, first);
  });
}

export const feature: Feature = {
  commands: CONSTRAINT_COMMANDS,
  panels: [
    {
      id: 'size',
      place: 'inspector',
      title: 'Size',
      order: 20,
      Component: lazy(() => import('./size/Size')),
      useIsVisible: useHasSize,
    },
  ],
  slots: [
    { slot: 'canvasBar', order: 50, Component: editorPart(() => import('./ConstraintsButton')) },
  ],
  dragEntries: async (from, to) => (await import('./add/pair-menu')).constraintEntries(from, to),
  sceneOverlay: editorPart(() => import('./canvas/ConstraintLines')),
};
