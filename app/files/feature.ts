import { FileInput, FolderOpen, ImagePlus } from 'lucide-react';
import type { Feature } from '../shell/features';
import { currentSession } from '../storage/session';
import { toastError } from '../ui/toast';
import { FileTarget } from './FileTarget';
import { openItsFolder } from './open-its-folder';
import { OpenButtons } from './OpenButtons';
import { openHandles, pickFiles, pickFolder, pickPictures } from './pickers';

const always = (): boolean => true;

export const feature: Feature = {
  commands: [
    {
      id: 'open',
      label: 'Open…',
      group: 'File',
      icon: FileInput,
      shortcut: 'Mod+O',
      isAvailable: always,
      run: pickFiles,
    },
    {
      id: 'open-folder',
      label: 'Open Folder…',
      group: 'File',
      icon: FolderOpen,
      shortcut: 'Mod+Shift+O',
      isAvailable: always,
      run: pickFolder,
    },
    {
      id: 'open-its-folder',
      label: 'Open This File’s Folder…',
      group: 'File',
      isAvailable: () => currentSession()?.origin.kind === 'files',
      run: openItsFolder,
    },
    {
      id: 'import-pictures',
      label: 'Import Pictures…',
      group: 'File',
      icon: ImagePlus,
      run: pickPictures,
    },
  ],
  slots: [
    { slot: 'always', Component: FileTarget },
    { slot: 'startActions', Component: OpenButtons, order: 10 },
  ],
  start() {
    // The installed app was started on a file.
    window.launchQueue?.setConsumer(({ files }) => void openHandles(files).catch(toastError));
  },
};
