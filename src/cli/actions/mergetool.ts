import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeMerged } from '../../compare/merge/marked-file';
import { mergeStoryboards } from '../../compare/merge/merge';
import type { MergeInputs } from '../../compare/merge/merge';
import { mapThree } from '../../compare/merge/three';
import { stemOf } from '../../project/paths';
import { parseStoryboard } from '../../storyboard/parse';
import { counted } from '../../storyboard/words';
import { encode } from '../../xml/encoding';
import { printXml } from '../../xml/print';
import { openBrowser } from '../serve/open-browser';
import { serveEditor } from '../serve/server';
import { EXIT, printable } from '../terminal';
import type { Terminal } from '../terminal';
import { writeAtomically } from '../write-atomically';
import { readVersions } from './merge';
import type { MergeRequest } from './merge';

interface MergetoolRequest extends MergeRequest {
  readonly output: string;
  readonly port: number;
  readonly browser: boolean;
}

/** The output is written only once every conflict is decided; giving up leaves it as git left it. */
export async function mergetool(request: MergetoolRequest, terminal: Terminal): Promise<void> {
  const name = printable(request.output);
  const files = await readVersions({ ...request, name: request.output });
  const inputs = mapThree(files, (file) => file.parse(parseStoryboard));
  const result = mergeStoryboards(inputs);
  const { length } = result.conflicts;
  if (length > 0) {
    terminal.say(
      `${name}: ${counted(length, 'conflict')}. Choose at this address, or press Ctrl+C.`,
    );
  }
  const bytes =
    length > 0
      ? await resolveInEditor(asMarkedFile(inputs), request, terminal)
      : writeMerged(result);
  if (!bytes) return terminal.setExitStatus(EXIT.findings);
  await writeAtomically(request.output, bytes);
  terminal.say(`${name}: Merged.`);
}

function asMarkedFile({ base, ours, theirs }: MergeInputs): Uint8Array {
  const baseSection = base ? ['||||||| base', printXml(base)] : [];
  const text = [
    '<<<<<<< ours',
    printXml(ours),
    ...baseSection,
    '=======',
    printXml(theirs),
    '>>>>>>> theirs',
  ]
    .map((part) => (part.endsWith('\n') ? part : `${part}\n`))
    .join('');
  return encode(text, ours.encoding);
}

/** Serves a scratch copy that holds all three versions, until the page saves over it. */
async function resolveInEditor(
  marked: Uint8Array,
  { output, port, browser }: MergetoolRequest,
  terminal: Terminal,
): Promise<Uint8Array | undefined> {
  const folder = await mkdtemp(join(tmpdir(), 'sceneway-merge-'));
  const name = `${stemOf(output.replaceAll('\\', '/'))}.storyboard`;
  const path = join(folder, name);
  let finish: (isSaved: boolean) => void;
  const finished = new Promise<boolean>((resolve) => (finish = resolve));
  const giveUp = (): void => finish(false);
  process.once('SIGINT', giveUp);
  try {
    await writeFile(path, marked);
    const onSaved = (saved: string): void => void (saved === name && finish(true));
    const editor = await serveEditor({ path, port, onSaved });
    terminal.write(`${editor.address}\n`);
    if (browser) openBrowser(editor.address);
    const isSaved = await finished;
    await editor.close();
    return isSaved ? await readFile(path) : undefined;
  } finally {
    process.off('SIGINT', giveUp);
    await rm(folder, { recursive: true, force: true });
  }
}
