import { CircleAlert, CircleCheck, CircleSlash } from 'lucide-react';
import { Suspense, use, useMemo, useState, type ReactElement } from 'react';
import { mapThree } from '../../../../src/compare';
import { parseStoryboard, writeStoryboard } from '../../../../src/storyboard';
import { ErrorBoundary } from '../../../ui/ErrorBoundary';
import { EmptyState } from '../../../ui/notices/EmptyState';
import { Toasts } from '../../../ui/notices/Toasts';
import { NotesMerge } from './NotesMerge';
import { StoryboardMerge } from './StoryboardMerge';
import { cancelMerge, saveMerge, servedMerge, type ServedMerge } from './tool-server';

/** The whole page under `git mergetool`. It opens no project, and git waits until it ends. */
export default function MergeTool(): ReactElement {
  const [served] = useState(servedMerge);
  return (
    <div className="app">
      <ErrorBoundary fallback={failure}>
        <Suspense>
          <Merge served={served} />
        </Suspense>
      </ErrorBoundary>
      <Toasts />
    </div>
  );
}

function Merge({ served }: { readonly served: Promise<ServedMerge> }): ReactElement {
  const { name, kind, versions } = use(served);
  const inputs = useMemo(
    () => kind === 'storyboard' && mapThree(versions, parseStoryboard),
    [kind, versions],
  );
  const [ending, setEnding] = useState<'saved' | 'cancelled'>();
  const save = (bytes: Uint8Array): Promise<void> =>
    saveMerge(bytes).then(() => setEnding('saved'));
  const cancel = (): Promise<void> => cancelMerge().then(() => setEnding('cancelled'));

  if (ending) return <Ended name={name} isSaved={ending === 'saved'} />;
  if (!inputs) return <NotesMerge name={name} files={versions} onCancel={cancel} onSave={save} />;
  return (
    <StoryboardMerge
      name={name}
      inputs={inputs}
      onCancel={cancel}
      onSave={(result) => save(writeStoryboard(result))}
    />
  );
}

function Ended({ name, isSaved }: { name: string; isSaved: boolean }): ReactElement {
  return (
    <main className="stack grow" aria-live="polite">
      <EmptyState
        icon={isSaved ? CircleCheck : CircleSlash}
        title={isSaved ? 'Saved' : 'Cancelled'}
      >
        <p>
          {isSaved ? `${name} is merged.` : `${name} is as it was, and still has its conflicts.`}
        </p>
        <p>Close this tab, and go back to git.</p>
      </EmptyState>
    </main>
  );
}

function failure(message: string): ReactElement {
  return (
    <EmptyState icon={CircleAlert} title="This merge cannot be shown">
      <p role="alert">{message}</p>
      <p>Nothing was saved. If git is still waiting, press Ctrl+C there.</p>
    </EmptyState>
  );
}
