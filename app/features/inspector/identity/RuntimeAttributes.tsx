import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { spaceWords } from '../../../../src/base';
import { literalColor } from '../../../../src/draw';
import {
  RUNTIME_TYPES,
  runtimeAttributesOf,
  runtimeValue,
  setRuntimeAttribute,
  setRuntimeKeyPath,
  type RuntimeAttribute,
} from '../../../../src/edit';
import { idOf, keyed, type Storyboard } from '../../../../src/storyboard';
import type { XmlElement } from '../../../../src/xml';
import { useStoryboard } from '../../../state/document';
import { editStoryboard } from '../../../state/history';
import { IconButton } from '../../../ui/controls/Button';
import { Select } from '../../../ui/controls/fields';
import { Section } from '../../../ui/controls/Section';
import { TextInput } from '../../../ui/controls/TextInput';

const TYPES = [...RUNTIME_TYPES.keys()].map((value) => ({ value, label: spaceWords(value) }));
const BOOLEANS = [
  { value: 'YES', label: 'Yes' },
  { value: 'NO', label: 'No' },
];
const COMMON_KEY_PATHS = [
  'layer.cornerRadius',
  'layer.borderWidth',
  'layer.masksToBounds',
  'layer.shadowOpacity',
  'layer.shadowRadius',
];
const LABEL = 'Change Runtime Attributes';

export function RuntimeAttributes({ element }: { readonly element: XmlElement }): ReactElement {
  const storyboard = useStoryboard();
  const id = idOf({ element });
  const attributes = runtimeAttributesOf(element);
  const set = (index: number, attribute: RuntimeAttribute | null): boolean =>
    editStoryboard(LABEL, (current) => setRuntimeAttribute(current, id, index, attribute));
  const add = (): boolean =>
    set(attributes.length, { keyPath: 'keyPath', type: 'number', value: '0' });
  return (
    <Section
      title="Runtime Attributes"
      actions={<IconButton icon={Plus} label="Add a runtime attribute" onClick={add} />}
    >
      {attributes.length === 0 && (
        <p className="muted">Values that are set by key path when the object loads.</p>
      )}
      {attributes.map((attribute, index) => {
        const { keyPath = '', type = '' } = attribute.attributes;
        const setValue = (value: string): boolean => set(index, { keyPath, type, value });
        return (
          <div key={index} className="entry-form entry stack">
            <div className="entry row">
              <TextInput
                aria-label="Key Path"
                value={keyPath}
                suggestions={COMMON_KEY_PATHS}
                onCommit={(typed) =>
                  editStoryboard(LABEL, (current) => setRuntimeKeyPath(current, id, index, typed))
                }
              />
              <IconButton icon={X} label={`Remove ${keyPath}`} onClick={() => set(index, null)} />
            </div>
            <div className="entry row">
              <Select
                aria-label="Type"
                value={type}
                choices={TYPES}
                onChange={(next) =>
                  set(index, { keyPath, type: next, value: RUNTIME_TYPES.get(next) ?? '' })
                }
              />
              {type === 'boolean' ? (
                <Select
                  aria-label="Value"
                  value={valueOf(attribute, storyboard)}
                  choices={BOOLEANS}
                  onChange={setValue}
                />
              ) : (
                <TextInput
                  aria-label="Value"
                  value={valueOf(attribute, storyboard)}
                  disabled={!RUNTIME_TYPES.has(type)}
                  onCommit={setValue}
                />
              )}
            </div>
          </div>
        );
      })}
    </Section>
  );
}

/** A point, a rectangle or a named colour is listed part by part. */
function valueOf(attribute: XmlElement, storyboard: Storyboard): string {
  const child = keyed(attribute, 'value');
  const { key: _key, ...parts } = child?.attributes ?? {};
  const isLiteralColor = child?.tag === 'color' && !parts.name && !parts.systemColor;
  return (
    runtimeValue(attribute) ??
    (isLiteralColor ? literalColor(child, storyboard)?.toUpperCase() : undefined) ??
    Object.values(parts).join(', ')
  );
}
