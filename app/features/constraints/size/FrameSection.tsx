import type { ReactElement } from 'react';
import { isArranged } from '../../../../src/edit/constraints/placing';
import { FRAME_LABELS, setFrameSide } from '../../../../src/edit/constraints/size-settings';
import { isFreeView } from '../../../../src/edit/limits/free-views';
import { layoutScene } from '../../../../src/layout/layout-scene';
import { RECT_SIDES } from '../../../../src/layout/rects';
import { idOf } from '../../../../src/storyboard/locate';
import { isUIKit } from '../../../../src/storyboard/storyboard';
import { useViewing } from '../../../device/scene/draw-options';
import { editEach } from '../../../host/inspector/edit-each';
import type { ObjectsProps } from '../../../host/inspector/edit-each';
import { useStoryboard } from '../../../state/document';
import { Section } from '../../../ui/Section';
import { NumberField } from './NumberField';

export function FrameSection({ objects }: ObjectsProps): ReactElement {
  const storyboard = useStoryboard();
  const isOnOtherScreen = useViewing(
    ({ device, orientation }) => (device ?? orientation) !== undefined,
  );
  const frames = objects.map((view) => layoutScene(storyboard, view.scene).frames.get(idOf(view)));
  const areFree = objects.every((view) => isFreeView(storyboard, view));
  const areArranged = isUIKit(storyboard) && objects.every(isArranged);
  const hints = [
    [frames.includes(undefined), 'Not installed in the size class of the file’s device.'],
    [!isUIKit(storyboard), 'Frames can be changed in iOS and tvOS storyboards only.'],
    [areArranged, 'Its stack view places it. A width or height becomes a constraint.'],
    [!areFree, 'What it is part of gives it its frame.'],
    [isOnOtherScreen, 'On the file’s own device, not the one being previewed.'],
  ] as const;
  const hint = hints.find(([applies]) => applies)?.[1];
  return (
    <Section title="Frame">
      <div className="size-pairs">
        {RECT_SIDES.map((side) => (
          <NumberField
            key={side}
            label={FRAME_LABELS[side]}
            values={frames.map((frame) => frame?.[side])}
            disabled={
              frames.includes(undefined) ||
              !(areFree || (areArranged && side !== 'x' && side !== 'y'))
            }
            onCommit={(typed) =>
              editEach(FRAME_LABELS[side], objects, (current, id) =>
                setFrameSide(current, id, side, typed),
              )
            }
          />
        ))}
      </div>
      {hint && <p className="field-hint">{hint}</p>}
    </Section>
  );
}
