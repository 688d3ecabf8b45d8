import { Keyboard, Search } from 'lucide-react';
import type { Feature } from '../../host/features';
import { CommandDialogs, showCommandDialog } from './CommandDialogs';

export const feature: Feature = {
  commands: [
    {
      id: 'palette',
      label: 'Search and Commands…',
      group: 'Help',
      icon: Search,
      shortcut: ['Mod+K', 'Mod+F'],
      isAvailable: () => true,
      run: () => showCommandDialog('palette'),
    },
    {
      id: 'shortcuts',
      label: 'Keyboard Shortcuts',
      group: 'Help',
      icon: Keyboard,
      shortcut: '?',
      isAvailable: () => true,
      run: () => showCommandDialog('shortcuts'),
    },
  ],
  slots: [{ slot: 'always', Component: CommandDialogs }],
};
