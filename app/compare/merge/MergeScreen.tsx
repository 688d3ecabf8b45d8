import { CircleCheck, GitMerge } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Conflict, Side } from '../../../src/compare/merge/conflict';
import { mergeInSteps } from '../../../src/compare/merge/merge';
import { counted } from '../../../src/storyboard/words';
import { runCommand } from '../../commands/commands';
import { openResolved } from '../../files/open-resolved';
import { loadEditor } from '../../shell/editor-code';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { InlineProgress } from '../../ui/InlineProgress';
import { toastError } from '../../ui/toast';
import { useSliced } from '../../ui/use-sliced';
import { setMerging, useCompareStore } from '../state';
import type { Merging } from '../state';
import { ConflictList } from './ConflictList';
import { ConflictView } from './ConflictView';
import './MergeScreen.css';

const NO_CHOICES: ReadonlyMap<string, Side> = new Map();

export default function MergeScreen(): ReactNode {
  const merging = useCompareStore((state) => state.merging);
  const [shown, setShown] = useState({ merging, serial: 0 });
  // Another file was dropped on this screen: its choices start afresh.
  if (shown.merging !== merging) setShown({ merging, serial: shown.serial + 1 });
  return merging && <Merge key={shown.serial} {...merging} />;
}

function Merge({ file, inputs }: Merging): ReactElement {
  const [choices, setChoices] = useState(NO_CHOICES);
  const [shownKey, setShownKey] = useState<string>();
  const merge = useCallback(() => mergeInSteps(inputs, choices), [inputs, choices]);
  // Choosing goes on from the last result while the next is worked out. Only saving has to wait.
  const { result, isCurrent, fraction } = useSliced(merge);
  const conflicts = result?.conflicts ?? [];
  const open = conflicts.filter(({ key }) => !choices.has(key));
  const shown = conflicts.find(({ key }) => key === shownKey) ?? open[0] ?? conflicts[0];
  const ready = isCurrent && open.length === 0 ? result?.ours : undefined;

  const choose = (chosen: readonly Conflict[], side: Side): void => {
    const decided = new Map([...choices, ...chosen.map(({ key }) => [key, side] as const)]);
    setChoices(decided);
    setShownKey((open.find(({ key }) => !decided.has(key)) ?? shown)?.key);
  };
  const finish = async (shouldSave: boolean): Promise<void> => {
    // Under `git mergetool`, saving stops the server that the editor's code comes from.
    await loadEditor();
    await openResolved(file, ready!);
    setMerging(undefined);
    if (shouldSave) await runCommand('save');
  };
  const status =
    open.length > 0
      ? `${open.length} of ${counted(conflicts.length, 'conflict')} to decide`
      : ready && 'Ready to save';

  return (
    <div className="merge">
      <header className="merge-bar row">
        <GitMerge size={16} aria-hidden />
        <h1 className="truncate">Merging {file.name}</h1>
        <p className="muted grow truncate" role="status">
          {status}
        </p>
        {fraction !== undefined && <InlineProgress label="Merging" fraction={fraction} />}
        <Button onClick={() => setMerging(undefined)}>Cancel</Button>
        <Button disabled={!ready} onClick={() => finish(false).catch(toastError)}>
          Edit before saving
        </Button>
        <Button variant="primary" disabled={!ready} onClick={() => finish(true).catch(toastError)}>
          Save
        </Button>
      </header>
      {result && (
        <ConflictList
          result={result}
          choices={choices}
          shown={shown}
          hasBase={inputs.base !== undefined}
          onShow={({ key }) => setShownKey(key)}
          onChooseRest={open.length > 1 ? (side) => choose(open, side) : undefined}
        />
      )}
      <main className="merge-main stack">
        {shown && (
          <ConflictView
            conflict={shown}
            inputs={inputs}
            choice={choices.get(shown.key)}
            onChoose={(side) => choose([shown], side)}
          />
        )}
        {!result && fraction !== undefined && (
          <EmptyState icon={GitMerge} title="Fitting the two sides together">
            Any conflicts will be listed here.
          </EmptyState>
        )}
        {ready && !shown && (
          <EmptyState icon={CircleCheck} title="Nothing conflicts">
            The changes of both sides fit together. Save to keep the result.
          </EmptyState>
        )}
      </main>
    </div>
  );
}
