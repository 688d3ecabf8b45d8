import { LibraryBig } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../host/features';
import { showPanel } from '../../state/panels';
import { useSearchRequest } from './search-request';

export const feature: Feature = {
  panels: [
    {
      id: 'library',
      place: 'left',
      title: 'Library',
      order: 20,
      Component: lazy(() => import('./Library')),
    },
  ],
  commands: [
    {
      id: 'library',
      label: 'Add from Library…',
      group: 'Edit',
      icon: LibraryBig,
      shortcut: ['L', 'Mod+Shift+L'],
      run() {
        showPanel('left', 'library');
        useSearchRequest.setState({ isPending: true });
      },
    },
  ],
};
