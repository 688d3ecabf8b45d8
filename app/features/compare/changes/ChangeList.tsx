import { ArrowUpDown, Columns2, CornerDownRight, Minus, Pencil, Plus } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { toneOf, type Change, type SceneChanges } from '../../../../src/compare';
import { locate } from '../../../../src/storyboard';
import { jumpTo, useSelection } from '../../../state/selection';
import { Button } from '../../../ui/controls/Button';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { showPictures, type LiveComparison } from '../state';
import './ChangeList.css';

interface Row {
  readonly scene: SceneChanges;
  /** Undefined for a scene's heading. */
  readonly change?: Change;
}

const ICONS = {
  added: Plus,
  removed: Minus,
  changed: Pencil,
  moved: CornerDownRight,
  reordered: ArrowUpDown,
};

export function ChangeList({ comparison }: { readonly comparison: LiveComparison }): ReactElement {
  const { diff, after } = comparison;
  const selection = useSelection();
  const rows = useMemo(
    () =>
      diff.scenes.flatMap((scene): Row[] => [
        { scene },
        ...scene.changes.map((change) => ({ scene, change })),
      ]),
    [diff],
  );

  // A removed object is not on the canvas, so it is shown in the "before" picture.
  const show = ({ id }: SceneChanges, { kind, objectId }: Change): void => {
    if (kind === 'removed' && id !== null) showPictures(id);
    else if (objectId !== null && locate(after, objectId)) jumpTo(objectId);
    else if (id !== null) jumpTo(id);
  };

  return (
    <VirtualList label="Changes" items={rows} usualHeight={40}>
      {({ scene, change }) =>
        change ? (
          <ChangeRow
            change={change}
            isSelected={selection.includes(change.objectId ?? '')}
            onShow={() => show(scene, change)}
          />
        ) : (
          <SceneHeading scene={scene} />
        )
      }
    </VirtualList>
  );
}

function SceneHeading({ scene: { id, name } }: { readonly scene: SceneChanges }): ReactElement {
  return (
    <div className="change-scene row">
      <h3 className="grow truncate">{name}</h3>
      {id !== null && (
        <Button
          variant="quiet"
          icon={Columns2}
          aria-label={`Before and after: ${name}`}
          onClick={() => showPictures(id)}
        >
          Before and after
        </Button>
      )}
    </div>
  );
}

interface ChangeRowProps {
  readonly change: Change;
  readonly isSelected: boolean;
  readonly onShow: () => void;
}

function ChangeRow({ change: { kind, text }, isSelected, onShow }: ChangeRowProps): ReactElement {
  const Icon = ICONS[kind];
  return (
    <button
      type="button"
      className="list-row change-row"
      aria-current={isSelected}
      onClick={onShow}
    >
      <span className="mark-badge" data-tone={toneOf(kind)}>
        <Icon size={12} aria-hidden />
      </span>
      <span className="sentence grow">{text}</span>
    </button>
  );
}
