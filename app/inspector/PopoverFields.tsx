import type { ReactElement } from 'react';
import { isUiKit } from '../../src/edit/dialect';
import {
  ARROW_DIRECTIONS,
  canAnchorPopover,
  popoverAnchorOf,
  popoverArrowsOf,
  setPopoverAnchor,
  setPopoverArrows,
} from '../../src/edit/segues/popover';
import { spaceWords } from '../../src/storyboard/names';
import type { Segue } from '../../src/storyboard/scene';
import { useStoryboard } from '../state/document';
import { editStoryboard } from '../state/history';
import { Checkbox, SelectField } from '../ui/fields';
import { Section } from '../ui/Section';
import { objectChoices } from './object-choices';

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
      {isUiKit(storyboard) &&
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
