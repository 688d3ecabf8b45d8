import { editorPart } from '../../host/editor-code';
import type { Feature } from '../../host/features';
import { showPanel } from '../../state/panels';
import { currentSelection, selectedObjects } from '../../state/selection';
import { startRenaming } from './outline-state';

export const feature: Feature = {
  panels: [
    {
      id: 'outline',
      place: 'left',
      title: 'Outline',
      order: 10,
      Component: editorPart(() => import('./Outline')),
    },
  ],
  commands: [
    {
      id: 'rename',
      label: 'Rename',
      group: 'Edit',
      shortcut: 'F2',
      inContextMenu: true,
      isAvailable: () =>
        currentSelection().length === 1 && selectedObjects()[0]?.element.tag !== 'segue',
      run() {
        showPanel('left', 'outline');
        startRenaming(currentSelection()[0]!);
      },
    },
  ],
};
