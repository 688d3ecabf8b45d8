import { CircleCheck, CircleDashed, GitMerge } from 'lucide-react';
import type { ReactElement } from 'react';
import { SIDES, type Conflict, type Side } from '../../../../src/compare';
import { Button } from '../../../ui/controls/Button';
import { VirtualList } from '../../../ui/controls/VirtualList';

interface ConflictListProps {
  readonly conflicts: readonly Conflict[];
  readonly choices: ReadonlyMap<string, Side>;
  readonly shown: Conflict | undefined;
  readonly onShow: (conflict: Conflict) => void;
  readonly onChooseRest: ((side: Side) => void) | undefined;
}

export function ConflictList(props: ConflictListProps): ReactElement {
  const { conflicts, shown, onChooseRest } = props;
  return (
    <>
      {conflicts.length === 0 ? (
        <p className="merge-note muted">Nothing conflicts.</p>
      ) : (
        <VirtualList
          label="Conflicts"
          className="conflict-list"
          items={conflicts}
          usualHeight={68}
          currentIndex={conflicts.indexOf(shown!)}
        >
          {(conflict) => <ConflictRow conflict={conflict} {...props} />}
        </VirtualList>
      )}
      {onChooseRest && (
        <div className="merge-note row">
          <span className="muted grow">For all that are left</span>
          {SIDES.map((side) => (
            <Button key={side} onClick={() => onChooseRest(side)}>
              All {side}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

function ConflictRow(props: ConflictListProps & { readonly conflict: Conflict }): ReactElement {
  const { conflict, choices, shown, onShow } = props;
  const choice = choices.get(conflict.key);
  const Icon = choice ? CircleCheck : CircleDashed;
  return (
    <button
      type="button"
      className="list-row conflict-row"
      aria-current={conflict === shown}
      data-tone={choice ? 'added' : 'warning'}
      onClick={() => onShow(conflict)}
    >
      <Icon size={15} aria-hidden />
      <span className="grow">
        <strong>{conflict.sceneName}</strong>
        <span className="conflict-summary muted">{conflict.summary}</span>
      </span>
      {choice && <span className="conflict-choice">{choice}</span>}
    </button>
  );
}

/** The row that goes back to the result after a conflict was reopened. */
export function ResultRow({
  isShown,
  onShow,
}: {
  isShown: boolean;
  onShow: () => void;
}): ReactElement {
  return (
    <button
      type="button"
      className="list-row conflict-row"
      aria-current={isShown}
      data-tone="info"
      onClick={onShow}
    >
      <GitMerge size={15} aria-hidden />
      <strong>Result</strong>
    </button>
  );
}
