import { useState, type ReactNode } from 'react';
import type { Storyboard } from '../../../../src/storyboard';
import { runCommand } from '../../../host/commands/commands';
import { loadEditor } from '../../../host/editor-code';
import { openResolved, setMerging, useMerging } from '../../../host/merging';
import { StoryboardMerge } from './StoryboardMerge';

/** A merge inside the editor, whose result is opened there. */
export default function MergeScreen(): ReactNode {
  const merging = useMerging((state) => state.merging);
  const [shown, setShown] = useState({ merging, serial: 0 });
  // Another file was dropped on this screen: its choices start afresh.
  if (shown.merging !== merging) setShown({ merging, serial: shown.serial + 1 });
  if (!merging) return null;

  const open = async (result: Storyboard): Promise<void> => {
    await loadEditor();
    await openResolved(merging.file, result);
    setMerging(undefined);
  };
  const save = async (result: Storyboard): Promise<void> => {
    await open(result);
    await runCommand('save');
  };
  return (
    <StoryboardMerge
      key={shown.serial}
      name={merging.file.name}
      inputs={merging.inputs}
      onCancel={() => setMerging(undefined)}
      onEdit={open}
      onSave={save}
    />
  );
}
