import { useCallback, useMemo, type ReactElement } from 'react';
import type { Steps } from '../../../../src/base';
import {
  mapThree,
  mergeNotes,
  type Conflict,
  type NotesConflict,
  type Three,
} from '../../../../src/compare';
import { parseNotes, writeNotes } from '../../../../src/project';
import { decode } from '../../../../src/xml';
import { Resolver, type MergeActions, type Outcome } from './Resolver';
import type { Choices } from './use-choices';

interface NotesMergeProps extends MergeActions<Uint8Array> {
  readonly name: string;
  readonly files: Three<Uint8Array>;
}

export function NotesMerge({ files, ...props }: NotesMergeProps): ReactElement {
  const versions = useMemo(
    () => [files.base, files.ours, files.theirs].map((file) => (file ? decode(file).text : '')),
    [files],
  );
  const merge = useCallback((choices: Choices) => outcomeOf(files, choices), [files]);
  return <Resolver {...props} versions={versions} merge={merge} />;
}

function* outcomeOf(files: Three<Uint8Array>, choices: Choices): Steps<Outcome<Uint8Array>> {
  yield 0;
  const merged = mergeNotes(mapThree(files, parseNotes), choices);
  const conflicts = merged.conflicts.map(inWords);
  if (conflicts.some(({ key }) => !choices.has(key))) return { conflicts };

  const version = writeNotes(merged.ours);
  const view = (
    <>
      <h2 className="conflict-title">The result</h2>
      <pre className="conflict-text" tabIndex={0}>
        {decode(version).text}
      </pre>
    </>
  );
  return { conflicts, result: { version, findingCount: 0, view } };
}

function inWords({ path, ours, theirs }: NotesConflict): Conflict {
  const show = (value: unknown): string => JSON.stringify(value, null, 2) ?? 'Deleted';
  return {
    key: path,
    kind: 'property',
    sceneId: null,
    sceneName: 'Notes',
    objectIds: [],
    summary: `the entry ${path} was changed two ways`,
    ours: show(ours),
    theirs: show(theirs),
  };
}
