import type { Project } from '../project/project';
import { decode } from '../xml/encoding';
import { languageOf, readSourceFile } from './source-file';
import type { SourceFile } from './source-file';
import { SourceIndex } from './source-index';
import type { SwiftParser } from './swift/parser';

const indexes = new WeakMap<Project['files'], Promise<SourceIndex | undefined>>();
const filesRead = new WeakMap<object, SourceFile>();

/**
 * What the Swift and Objective-C among a project's files declare; nothing if there is none.
 * `loadParser` is called only when there is Swift, since its grammar is three megabytes.
 * `pause` is awaited before each file, so that a page can handle input in between.
 */
export function indexSources(
  files: Project['files'],
  loadParser: () => Promise<SwiftParser>,
  pause?: (done: number, total: number) => Promise<void>,
): Promise<SourceIndex | undefined> {
  if (!indexes.has(files)) indexes.set(files, readAll(files, loadParser, pause));
  return indexes.get(files)!;
}

async function readAll(
  files: Project['files'],
  loadParser: () => Promise<SwiftParser>,
  pause?: (done: number, total: number) => Promise<void>,
): Promise<SourceIndex | undefined> {
  const sources: SourceFile[] = [];
  let parser: SwiftParser | undefined;
  const code = [...files].filter(([path]) => languageOf(path));
  for (const [path, file] of code) {
    const language = languageOf(path);
    if (filesRead.get(file)?.path !== path) {
      await pause?.(sources.length, code.length);
      const text = textOf(await file.read());
      if (language === 'swift') parser ??= await loadParser();
      filesRead.set(file, readSourceFile(path, text, language === 'swift' ? parser : undefined));
    }
    sources.push(filesRead.get(file)!);
  }
  return sources.length > 0 ? new SourceIndex(sources) : undefined;
}

function textOf(bytes: Uint8Array): string {
  let text: string;
  try {
    text = decode(bytes).text;
  } catch {
    // Old files have a Mac Roman "©" in their first comment. The code around it is still ASCII.
    text = new TextDecoder().decode(bytes);
  }
  return text.replace(/\r\n?/g, '\n');
}
