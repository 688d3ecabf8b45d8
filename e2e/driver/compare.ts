import type { Editor } from './editor';

export function fileNamed(name: string, text: string) {
  return { name, buffer: Buffer.from(text) };
}

/** Gives a file to whatever opens the browser's file picker. */
export async function answerPicker(
  editor: Editor,
  ask: () => Promise<unknown>,
  name: string,
  text: string,
) {
  const [picker] = await Promise.all([editor.page.waitForEvent('filechooser'), ask()]);
  await picker.setFiles({ ...fileNamed(name, text), mimeType: 'application/octet-stream' });
}

export function changeList(editor: Editor) {
  return editor.page.getByRole('list', { name: 'Changes' });
}
