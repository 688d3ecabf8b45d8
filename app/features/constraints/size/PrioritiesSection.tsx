import type { ReactNode } from 'react';
import { spaceWords } from '../../../../src/base/words';
import {
  isArranged,
  isPlacedByConstraints,
  isSubview,
} from '../../../../src/edit/constraints/placing';
import {
  HAS_CONTENT_PRIORITIES,
  setContentPriority,
} from '../../../../src/edit/constraints/size-settings';
import { AXES } from '../../../../src/layout/auto/anchors';
import { huggingOf, resistanceOf } from '../../../../src/layout/auto/content-rules';
import type { Located } from '../../../../src/storyboard/scene';
import { editEach } from '../../../host/inspector/edit-each';
import type { ObjectsProps } from '../../../host/inspector/edit-each';
import { Section } from '../../../ui/Section';
import { NumberField } from './NumberField';

const KINDS = [
  ['Hugging', 'Content Hugging', huggingOf, 'How firmly it keeps from growing past its content.'],
  [
    'CompressionResistance',
    'Compression Resistance',
    resistanceOf,
    'How firmly it keeps from shrinking below its content.',
  ],
] as const;

function hasPriorities(view: Located): boolean {
  const isSolved = isSubview(view) && (isArranged(view) || isPlacedByConstraints(view));
  return isSolved && HAS_CONTENT_PRIORITIES.has(view.element.tag);
}

export function PrioritiesSection({ objects }: ObjectsProps): ReactNode {
  if (!objects.every(hasPriorities)) return null;
  return KINDS.map(([kind, title, read, hint]) => (
    <Section key={kind} title={title}>
      <div className="size-pairs" data-wide role="group" aria-label={title}>
        {AXES.map((axis) => (
          <NumberField
            key={axis}
            label={spaceWords(axis)}
            values={objects.map((view) => read(view, axis))}
            onCommit={(typed) =>
              editEach(title, objects, (current, id) =>
                setContentPriority(current, id, kind, axis, typed),
              )
            }
          />
        ))}
      </div>
      <p className="field-hint">{hint}</p>
    </Section>
  ));
}
