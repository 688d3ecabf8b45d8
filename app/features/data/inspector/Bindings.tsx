import { Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import {
  bindingChoices,
  bindingFault,
  bindingRoles,
  describeBindingFault,
  setBinding,
  type Binding,
  type DataNode,
} from '../../../../src/data';
import { objectName } from '../../../../src/storyboard';
import type { XmlElement } from '../../../../src/xml';
import { EntryLink } from '../../../host/inspector/EntryLink';
import { objectChoices } from '../../../host/inspector/object-choices';
import { editProject } from '../../../state/history';
import { select } from '../../../state/selection';
import { IconButton } from '../../../ui/controls/Button';
import { SelectField, TextField } from '../../../ui/controls/fields';
import { Menu } from '../../../ui/controls/Menu';
import { Section } from '../../../ui/controls/Section';
import { kindIcon } from '../../../ui/kind-icons';
import { Fault } from './parts';

const ROLES: Record<Binding['as'], { label: string; whenEmpty: string }> = {
  content: {
    label: 'Shows',
    whenEmpty: 'Add a value of a fitting type below, then choose it here.',
  },
  rows: { label: 'Rows', whenEmpty: 'Add a list such as [Item] below, then choose it here.' },
  tick: {
    label: 'Ticked Row',
    whenEmpty: 'A value of the rows’ type ticks the row that equals it.',
  },
  cell: { label: 'Shows', whenEmpty: 'Bind the rows of its table first.' },
};

/** The choice for no binding. It cannot be the empty path, which means a cell's whole row. */
const UNBOUND = '-';

/** What one view shows in the player. */
export function ViewBinding({
  node,
  view,
}: {
  readonly node: DataNode;
  readonly view: XmlElement;
}): ReactElement {
  return (
    <Section title="Binding">
      {bindingRoles(node, view).map((as) => (
        <BindingFields
          key={as}
          node={node}
          target={{ view: view.attributes.id ?? '', as }}
          hasFormat={view.tag === 'label'}
        />
      ))}
    </Section>
  );
}

interface BindingFieldsProps {
  readonly node: DataNode;
  readonly target: Pick<Binding, 'view' | 'as'>;
  readonly hasFormat: boolean;
}

function BindingFields({ node, target, hasFormat }: BindingFieldsProps): ReactElement {
  const { label, whenEmpty } = ROLES[target.as];
  const binding = node.bindings.find(({ view, as }) => view === target.view && as === target.as);
  const paths = bindingChoices(node, target);
  const bind = (changes: Pick<Binding, 'ref' | 'format'> | null): void =>
    void editProject('Bind View', (project) => setBinding(project, node, target, changes));
  return (
    <>
      <SelectField
        label={label}
        hint={paths.length === 0 ? whenEmpty : undefined}
        value={binding?.ref ?? UNBOUND}
        choices={[
          { value: UNBOUND, label: 'Not bound' },
          ...paths.map((ref) => ({ value: ref, label: pathLabel({ ...target, ref }) })),
        ]}
        onChange={(ref) => bind(ref === UNBOUND ? null : { ref })}
      />
      {binding && hasFormat && (
        <TextField
          label="Format"
          hint="Text around the value, which takes the place of %@."
          placeholder="%@"
          value={binding.format ?? ''}
          onCommit={(format) => bind({ ref: binding.ref, format: format || undefined })}
        />
      )}
      {binding && <BindingFault node={node} binding={binding} />}
    </>
  );
}

function BindingFault({
  node,
  binding,
}: {
  readonly node: DataNode;
  readonly binding: Binding;
}): ReactNode {
  return bindingFault(node, binding) && <Fault message={describeBindingFault(node, binding)} />;
}

/** A scene's bindings. Each is edited with its view selected. */
export function BoundViews({ node }: { readonly node: DataNode }): ReactNode {
  const { scene, bindings } = node;
  const free = objectChoices(scene, ({ element }) => bindingRoles(node, element).length > 0).filter(
    ({ value }) => bindings.every(({ view }) => view !== value),
  );
  if (free.length + bindings.length === 0) return null;
  return (
    <Section
      title="Bound Views"
      actions={
        <Menu
          align="end"
          entries={free.map(({ value, label }) => ({ label, onSelect: () => select([value]) }))}
        >
          <IconButton icon={Plus} label="Bind a view" disabled={free.length === 0} />
        </Menu>
      }
    >
      {bindings.length === 0 && (
        <p className="muted">Labels, fields and tables can show values in the player.</p>
      )}
      {bindings.map((binding) => {
        const object = scene.objects.get(binding.view)!;
        return (
          <div key={`${binding.view} ${binding.as}`} className="stack">
            <EntryLink
              icon={kindIcon(object.element.tag)}
              title={objectName(object)}
              detail={`${ROLES[binding.as].label}: ${pathLabel(binding)}`}
              targetId={binding.view}
            />
            <BindingFault node={node} binding={binding} />
          </div>
        );
      })}
    </Section>
  );
}

function pathLabel({ as, ref }: Binding): string {
  return as === 'cell' ? ['row', ref].filter(Boolean).join('.') : ref;
}
