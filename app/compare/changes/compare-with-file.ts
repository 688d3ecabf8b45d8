import { askForFiles } from '../../ui/ask-for-files';
import { readStoryboard } from '../read-storyboard';
import { startComparing } from '../state';

export async function compareWithFile(): Promise<void> {
  const [file] = await askForFiles({});
  if (file) startComparing({ name: file.name, storyboard: await readStoryboard(file) });
}
