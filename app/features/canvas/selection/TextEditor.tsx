import type { ReactElement } from 'react';
import { centerOf } from '../../../../src/layout/rects';
import type { Located } from '../../../../src/storyboard/scene';
import { useTexts } from '../../../host/editing/texts';
import { TextInput } from '../../../ui/TextInput';
import { currentZoom, focusCanvas } from '../camera';
import { useInteraction } from '../canvas-state';
import { frameOf, placeOf } from '../geometry';
import { textInPlace } from './edit-text';

const MIN_WIDTH = 150;
const MAX_WIDTH = 320;
/** Where the title of a scene that shows none is edited. */
const TITLE_AREA = { y: 50, height: 44 };

/** A field over an object, in place of its text. */
export function TextEditor({ located }: { readonly located: Located }): ReactElement {
  const texts = useTexts();
  const text = textInPlace(located, texts.language && texts.storyboard);
  const place = placeOf(located.scene);
  const own = located.element !== located.scene.controller && frameOf(located);
  const frame = own || { ...place, y: place.y + TITLE_AREA.y, height: TITLE_AREA.height };
  const { x, y } = centerOf(frame);
  const width = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, frame.width * currentZoom()));
  return (
    <div
      className="text-editor nowheel"
      data-text-editor
      style={{ left: x, top: y, width }}
      onFocus={(event) => (event.target as HTMLInputElement).select()}
      onBlur={() => useInteraction.setState({ editingText: undefined })}
      onKeyDown={({ key, shiftKey, nativeEvent }) => {
        if (!nativeEvent.isComposing && (key === 'Escape' || (key === 'Enter' && !shiftKey)))
          focusCanvas();
      }}
    >
      <TextInput
        aria-label="Text in place"
        autoFocus
        multiline={text?.isMultiline ?? false}
        value={text?.value ?? ''}
        onCommit={(typed) =>
          texts.edit('Edit Text', (storyboard) => text?.set(storyboard, typed) ?? storyboard)
        }
      />
    </div>
  );
}
