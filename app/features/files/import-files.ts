import { addPictures } from '../../../src/edit';
import { fileNameOf, parseNotes, withNotes } from '../../../src/project';
import { checkSize } from '../../../src/storyboard';
import { editProject, undo } from '../../state/history';
import { toast, toastError } from '../../ui/notices/toast';
import { bytesOf } from '../storage';

export async function importPictures(files: readonly File[]): Promise<void> {
  for (const { size } of files) checkSize(size);
  const pictures = await Promise.all(
    files.map(async (file) => ({ fileName: file.name, bytes: await bytesOf(file) })),
  );
  editProject('Import Pictures', (project, path) => {
    const added = addPictures(project, path, pictures);
    toast(
      `Added ${added.names.join(', ')} to the asset catalog. Any image view can now use ${added.names.length === 1 ? 'it' : 'them'}.`,
    );
    return added.project;
  });
}

/** Makes a notes file the notes of the storyboard on the canvas. */
export async function importNotes(file: File): Promise<void> {
  try {
    checkSize(file.size);
    const notes = parseNotes(await bytesOf(file));
    editProject('Import Notes', (project, path) => {
      toast(`${fileNameOf(path)} now has the notes from ${file.name}.`, {
        action: { label: 'Undo', run: undo },
      });
      return withNotes(project, path, notes);
    });
  } catch (error) {
    toastError(error, `Could not open ${file.name}`);
  }
}
