import { CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { SIDES } from '../../../src/compare/merge/conflict';
import type { Conflict, Side } from '../../../src/compare/merge/conflict';
import type { MergeResult } from '../../../src/compare/merge/merge';
import { summarizeSettlements } from '../../../src/compare/report/summary';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/Section';
import { VirtualList } from '../../ui/VirtualList';

interface ConflictListProps {
  readonly result: MergeResult;
  readonly choices: ReadonlyMap<string, Side>;
  readonly shown: Conflict | undefined;
  readonly hasBase: boolean;
  readonly onShow: (conflict: Conflict) => void;
  readonly onChooseRest: ((side: Side) => void) | undefined;
}

export function ConflictList(props: ConflictListProps): ReactElement {
  const { result, shown, hasBase, onChooseRest } = props;
  return (
    <aside className="merge-side" aria-label="Conflicts">
      {!hasBase && result.conflicts.length > 0 && (
        <p className="merge-note muted">
          Git’s conflict markers do not say what the two sides started from, so every difference
          between them is listed.
        </p>
      )}
      {result.conflicts.length > 0 && (
        <VirtualList
          label="Conflicts"
          className="conflict-list"
          items={result.conflicts}
          usualHeight={68}
          currentIndex={result.conflicts.indexOf(shown!)}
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
      <Remarks title="Settled without asking" lines={summarizeSettlements(result.settlements)} />
      <Remarks title="Wrong already before the merge" lines={result.warnings} />
    </aside>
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

function Remarks({
  title,
  lines,
}: {
  title: string;
  lines: readonly string[];
}): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <Section title={title}>
      {lines.map((line) => (
        <p key={line} className="conflict-summary muted">
          {line}.
        </p>
      ))}
    </Section>
  );
}
