import { Check } from 'lucide-react';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { SIDES } from '../../../src/compare/merge/conflict';
import type { Conflict, Side } from '../../../src/compare/merge/conflict';
import type { MergeInputs } from '../../../src/compare/merge/merge';
import { pictureOf } from '../../../src/compare/pictures';
import { locate } from '../../../src/storyboard/locate';
import { Button } from '../../ui/Button';
import { Picture } from '../Picture';

interface ConflictViewProps {
  readonly conflict: Conflict;
  readonly inputs: MergeInputs;
  readonly choice: Side | undefined;
  readonly onChoose: (side: Side) => void;
}

export function ConflictView(props: ConflictViewProps): ReactElement {
  const { sceneName, summary } = props.conflict;
  return (
    <>
      <div>
        <p className="muted">{sceneName}</p>
        <h2 className="conflict-summary conflict-title">{summary}</h2>
      </div>
      <div className="conflict-sides">
        {SIDES.map((side) => (
          <SideCard key={side} side={side} {...props} />
        ))}
      </div>
    </>
  );
}

function SideCard(props: ConflictViewProps & { readonly side: Side }): ReactElement {
  const { side, conflict, inputs, choice, onChoose } = props;
  const drawing = useMemo(() => {
    const storyboard = inputs[side];
    // The sides may have the object in different scenes.
    const located = conflict.objectIds.map((id) => locate(storyboard, id)).find(Boolean);
    const highlights = conflict.objectIds.map((objectId) => ({
      kind: 'changed' as const,
      objectId,
    }));
    return pictureOf(storyboard, located?.scene.id ?? conflict.sceneId, highlights);
  }, [side, conflict, inputs]);
  const isChosen = choice === side;
  return (
    <section className="conflict-side" aria-label={side} data-chosen={isChosen || undefined}>
      <div className="row">
        <h3 className="conflict-summary grow">{side}</h3>
        <Button
          variant={isChosen ? 'primary' : 'plain'}
          icon={isChosen ? Check : undefined}
          aria-pressed={isChosen}
          onClick={() => onChoose(side)}
        >
          Take {side}
        </Button>
      </div>
      <p className="conflict-summary conflict-deed">{conflict[side]}</p>
      <Picture
        label={`The scene in ${side}`}
        drawing={drawing}
        absence={
          conflict.sceneId === null ? 'This belongs to no scene.' : 'This side has no such scene.'
        }
      />
    </section>
  );
}
