import type { ReactElement } from 'react';
import { spaceWords } from '../../../../src/base/words';
import {
  ARROW_DIRECTIONS,
  canAnchorPopover,
  popoverArrowsOf,
  setPopoverAnchor,
  setPopoverArrows,
} from '../../../../src/edit/segues/popover';
import type { Segue } from '../../../../src/storyboard/scene';
import { popoverAnchorOf } from '../../../../src/storyboard/segues';
import { isUIKit } from '../../../../src/storyboard/storyboard';
import { objectChoices } from '../../../host/inspector/object-choices';
import { useStoryboard } from '../../../state/document';
import { editStoryboard } from '../../../state/history';
import { Checkbox, SelectField } from '../../../ui/fields';
import { Section } from '../../../ui/Section';

export function PopoverFields({ segue }: { readonly segue: Segue }): ReactElement {
  const storyboard = useStoryboard();
  const arrows = popoverArrowsOf(segue.element);
  return (
    <Section title="Popover">
      <SelectField
        label="Anchor"
        hint="What the popover points at."
        value={popoverAnchorOf(segue.element) ?? ''}
        choices={objectChoices(segue.scene, canAnchorPopover)}
        onChange={(anchor) =>
          editStoryboard('Change Anchor', (current) => setPopoverAnchor(current, segue.id, anchor))
        }
      />
      {isUIKit(storyboard) &&
        ARROW_DIRECTIONS.map((direction) => (
          <Checkbox
            key={direction}
            label={`Arrow ${spaceWords(direction)}`}
            checked={arrows.includes(direction)}
            onChange={(isOn) => {
              const next = isOn
                ? [...arrows, direction]
                : arrows.filter((other) => other !== direction);
              editStoryboard('Change Arrows', (current) =>
                setPopoverArrows(current, segue.id, next),
              );
            }}
          />
        ))}
    </Section>
  );
}
