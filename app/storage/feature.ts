import { Download, FileArchive, History, NotebookText, Save } from 'lucide-react';
import { changedPaths } from '../../src/project/file-content';
import { hasContent } from '../../src/project/notes-file';
import { notesOf } from '../../src/project/project';
import type { Feature } from '../shell/features';
import { downloadChanges, downloadNotes, downloadProject } from './download';
import { currentWork, followDocuments } from './lifecycle';
import { installServiceWorker } from './offline';
import { resume, useIsResuming } from './resume';
import { revertToSaved, save } from './save';
import { Banners } from './status/Banners';
import { DownloadButton } from './status/DownloadButton';
import { OpeningProgress } from './status/OpeningProgress';
import { Recents } from './status/Recents';
import { SaveState } from './status/SaveState';
import { watchDisk } from './watch-disk';

// Nothing here is loaded lazily: saving has to work when the network or the server has gone.
export const feature: Feature = {
  commands: [
    { id: 'save', label: 'Save', group: 'File', icon: Save, shortcut: 'Mod+S', run: save },
    {
      id: 'revert',
      label: 'Revert to Saved',
      group: 'File',
      icon: History,
      isAvailable() {
        const work = currentWork();
        return Boolean(
          work?.saved.storyboards.size && changedPaths(work.saved, work.project).length,
        );
      },
      run: revertToSaved,
    },
    {
      id: 'download',
      label: 'Download',
      group: 'File',
      icon: Download,
      shortcut: 'Mod+Shift+S',
      run: () => downloadChanges(currentWork()!),
    },
    {
      id: 'download-all',
      label: 'Download All as Zip',
      group: 'File',
      icon: FileArchive,
      run: () => downloadProject(currentWork()!.project),
    },
    {
      id: 'download-notes',
      label: 'Download Notes',
      group: 'File',
      icon: NotebookText,
      isOccasional: true,
      isAvailable() {
        const work = currentWork();
        return work !== undefined && hasContent(notesOf(work.project, work.path));
      },
      run: () => downloadNotes(currentWork()!),
    },
  ],
  slots: [
    { slot: 'always', Component: OpeningProgress },
    { slot: 'banner', Component: Banners },
    { slot: 'toolbarStatus', Component: SaveState },
    { slot: 'toolbarActions', Component: DownloadButton, order: 20 },
    { slot: 'crashActions', Component: DownloadButton },
    { slot: 'startSections', Component: Recents },
  ],
  screen: { useIsActive: useIsResuming, Component: () => null },
  start() {
    followDocuments();
    watchDisk();
    installServiceWorker();
    void resume();
  },
};
