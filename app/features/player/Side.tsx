import { Suspense } from 'react';
import type { ReactElement } from 'react';
import { Unseen } from '../../device/aids/Unseen';
import { WaysOn } from '../../device/aids/WaysOn';
import type { Player } from '../../device/player';
import { useSelection } from '../../state/selection';
import { Segmented } from '../../ui/fields';
import { Attributes } from '../inspector';
import { StandIns } from './stand-ins/StandIns';

const VIEWS = [
  { value: 'ways', label: 'Go to', View: WaysOn },
  { value: 'stand-ins', label: 'Stand-ins', View: StandIns },
  { value: 'unseen', label: 'Unseen', View: Unseen },
  { value: 'edit', label: 'Edit', View: Edit },
];

interface SideProps {
  readonly player: Player;
  readonly view: string;
  readonly onChange: (view: string) => void;
}

/** The lists beside the device. */
export function Side({ player, view, onChange }: SideProps): ReactElement {
  const { View } = VIEWS.find(({ value }) => value === view)!;
  return (
    <div className="player-side">
      <Segmented label="Beside the device" value={view} choices={VIEWS} onChange={onChange} />
      <div className="panel-body">
        <View player={player} />
      </div>
    </div>
  );
}

/** The player has the inspector's place, so the selection's attributes show here. */
function Edit(): ReactElement {
  return useSelection().length > 0 ? (
    <Suspense>
      <Attributes />
    </Suspense>
  ) : (
    <p className="aid-note muted">
      Select something on the canvas. A change to it shows in the device at once.
    </p>
  );
}
