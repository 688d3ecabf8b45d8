import { askForFiles } from '../../../ui/files';
import { readStoryboard } from '../read-storyboard';
import { startComparing } from '../state';

export async function compareWithFile(): Promise<void> {
  const [file] = await askForFiles({});
  const storyboard = file && (await readStoryboard(file));
  if (storyboard) startComparing({ name: file.name, storyboard });
}
