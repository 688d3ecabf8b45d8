import { Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  countableOf,
  runtimeAttributesOf,
  runtimeValue,
  segmentTitles,
  setCount,
  setRuntimeAttribute,
  setSegments,
} from '../../../../src/edit';
import { idOf } from '../../../../src/storyboard';
import type { XmlElement } from '../../../../src/xml';
import { useTexts } from '../../../host/editing/texts';
import { editEach, sharedText, type ObjectsProps } from '../../../host/inspector/edit-each';
import { editStoryboard } from '../../../state/history';
import { IconButton } from '../../../ui/controls/Button';
import { Field, TextField } from '../../../ui/controls/fields';
import { TextInput } from '../../../ui/controls/TextInput';

const CORNER_RADIUS = 'layer.cornerRadius';

interface ElementProps {
  readonly element: XmlElement;
}

/** How many sections, rows or items a list has. */
export function CountField({ element }: ElementProps): ReactElement | null {
  const countable = countableOf(element);
  if (!countable) return null;
  const { label, items } = countable;
  const set = (count: number): void =>
    void editStoryboard(`Change ${label}`, (storyboard) =>
      setCount(storyboard, idOf({ element }), count),
    );
  return (
    <Field label={label}>
      {(id) => (
        <>
          <TextInput
            id={id}
            inputMode="numeric"
            value={String(items.length)}
            onCommit={(typed) => set(typed.trim() === '' ? NaN : Number(typed))}
          />
          <IconButton
            icon={Minus}
            label="One fewer"
            disabled={items.length === 0}
            onClick={() => set(items.length - 1)}
          />
          <IconButton icon={Plus} label="One more" onClick={() => set(items.length + 1)} />
        </>
      )}
    </Field>
  );
}

export function SegmentsField({ element }: ElementProps): ReactElement | null {
  const texts = useTexts();
  if (element.tag !== 'segmentedControl') return null;
  return (
    <TextField
      label="Segments"
      hint="One title a line. Shift-Enter starts another."
      multiline
      value={segmentTitles(texts.shown(element)).join('\n')}
      onCommit={(typed) =>
        texts.edit('Change Segments', (storyboard) =>
          setSegments(storyboard, idOf({ element }), typed.split('\n')),
        )
      }
    />
  );
}

/** Xcode has no field for the corner radius, so by convention it is a runtime attribute. */
export function CornerRadiusField({ objects }: ObjectsProps): ReactElement {
  const radiusOf = (element: XmlElement): XmlElement | undefined =>
    runtimeAttributesOf(element).find(({ attributes }) => attributes.keyPath === CORNER_RADIUS);
  const set = (value: string): boolean =>
    editEach('Corner Radius', objects, (storyboard, id, { element }) => {
      const [all, present] = [runtimeAttributesOf(element), radiusOf(element)];
      const attribute =
        Number(value) === 0 ? null : { keyPath: CORNER_RADIUS, type: 'number', value };
      return setRuntimeAttribute(
        storyboard,
        id,
        present ? all.indexOf(present) : all.length,
        attribute,
      );
    });
  const read = (element: XmlElement): string => {
    const radius = radiusOf(element);
    return (radius && runtimeValue(radius)) ?? '0';
  };
  return (
    <TextField
      label="Corner Radius"
      inputMode="decimal"
      {...sharedText(objects, read)}
      onCommit={set}
    />
  );
}
