import type { ReactNode } from 'react';
import {
  hasSpring,
  isFreeView,
  isPlacedByConstraints,
  setSpring,
  type Spring,
} from '../../../../src/edit';
import { common, editEach, type ObjectsProps } from '../../../host/inspector/edit-each';
import { useStoryboard } from '../../../state/document';
import { Section } from '../../../ui/controls/Section';

/** As in Interface Builder, a margin is lit when it is fixed and a size when it is flexible. */
const TOGGLES: readonly (readonly [Spring, label: string, isLitWhenFlexible: boolean])[] = [
  ['flexibleMinY', 'Keep top margin', false],
  ['flexibleMinX', 'Keep left margin', false],
  ['flexibleMaxX', 'Keep right margin', false],
  ['flexibleMaxY', 'Keep bottom margin', false],
  ['widthSizable', 'Stretch width', true],
  ['heightSizable', 'Stretch height', true],
];

export function AutoresizingSection({ objects }: ObjectsProps): ReactNode {
  const storyboard = useStoryboard();
  if (!objects.every((view) => isFreeView(storyboard, view) && !isPlacedByConstraints(view)))
    return null;
  return (
    <Section title="Autoresizing">
      <div className="row autoresizing-row">
        <div className="autoresizing" role="group" aria-label="Autoresizing">
          {TOGGLES.map(([spring, label, isLitWhenFlexible]) => {
            const isLit = common(
              objects.map(({ element }) => hasSpring(element, spring) === isLitWhenFlexible),
            );
            return (
              <button
                key={spring}
                type="button"
                data-spring={spring}
                aria-label={label}
                title={label}
                aria-pressed={isLit ?? 'mixed'}
                onClick={() =>
                  editEach('Autoresizing', objects, (current, id) =>
                    setSpring(current, id, spring, !isLit === isLitWhenFlexible),
                  )
                }
              />
            );
          })}
        </div>
        <p className="field-hint grow">
          How a view without constraints follows its superview. Outer bars keep a margin; inner ones
          stretch the view.
        </p>
      </div>
    </Section>
  );
}
