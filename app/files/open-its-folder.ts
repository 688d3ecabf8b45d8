import { changedPaths, contentOf, replaceFiles, withEntries } from '../../src/project/file-content';
import { joinPath } from '../../src/project/paths';
import type { Contents } from '../storage/browser/envelope';
import { currentWork, showOpening } from '../storage/lifecycle';
import { readDisk } from '../storage/open-disk';
import { whileOpening } from '../storage/progress';
import { withEdits } from '../storage/restore';
import { reconnect } from '../storage/watch-disk';
import { unlessCancelled } from './pickers';

/** Goes from a handle on one storyboard to a folder that holds it, and takes the edits along. */
export async function openItsFolder(): Promise<void> {
  const { origin } = currentWork()!;
  const file = origin.kind === 'files' ? [...origin.handles.values()][0] : undefined;
  const handle =
    file &&
    (await unlessCancelled(window.showDirectoryPicker!({ mode: 'readwrite', startIn: file })));
  if (!handle) return;

  await whileOpening(handle.name, async (report) => {
    const folders = (await handle.resolve(file))?.slice(0, -1);
    if (!folders) throw new Error(`${file.name} is not in this folder. Choose one that holds it.`);
    const loaded = await readDisk(
      { kind: 'folder', handle },
      { name: handle.name, isFolder: true },
      report,
    );
    const { project, path, saved, seen } = currentWork()!;
    const move = (from: string): string => joinPath(...folders, from);
    const changed = [...new Set([path, ...changedPaths(saved, project)])];
    const edits: Contents = new Map(
      await Promise.all(
        changed.map(async (from) => [move(from), await contentOf(project, from)] as const),
      ),
    );

    // The edits rest on the versions seen so far. If the folder has others, the next look asks.
    const seenSoFar = changed.map((from) => [move(from), seen.get(from)] as const);
    const base = replaceFiles(new Map(seenSoFar))(loaded.saved);
    const unedited = {
      origin: loaded.origin,
      saved: base,
      project: base,
      seen: withEntries(loaded.seen, seenSoFar),
      path: move(path),
    };
    showOpening(withEdits(unedited, edits));
    await reconnect();
  });
}
