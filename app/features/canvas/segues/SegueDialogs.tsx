import { Command as List } from 'cmdk';
import { LogOut, Plus, Smartphone } from 'lucide-react';
import { useState, type FormEvent, type ReactElement, type ReactNode } from 'react';
import { canDrawUnwind, spotBeside } from '../../../../src/edit';
import { centerOf } from '../../../../src/layout';
import { idOf, objectName, sceneName, scenesOf, type Located } from '../../../../src/storyboard';
import { useStoryboard } from '../../../state/document';
import { Button } from '../../../ui/controls/Button';
import { Field } from '../../../ui/controls/fields';
import { afterDialog, Dialog } from '../../../ui/notices/Dialog';
import { matcherFor } from '../../../ui/search';
import { toWindow, visibleRect } from '../camera';
import { useSegueDialog, type NameRequest } from './segue-dialog';
import { offerSegues, type Destination } from './segue-menu';
import '../../../ui/command-list.css';

const MAX_LISTED = 100;

export default function SegueDialogs(): ReactNode {
  const open = useSegueDialog((state) => state.open);
  return open && ('source' in open ? <DestinationDialog {...open} /> : <NameDialog {...open} />);
}

function close(): void {
  useSegueDialog.setState({ open: undefined });
}

/** Draws a segue without a drag. */
function DestinationDialog({ source }: { readonly source: Located }): ReactElement {
  const storyboard = useStoryboard();
  const [query, setQuery] = useState('');
  const id = idOf(source);
  const options = [
    {
      key: 'new',
      label: 'A new scene',
      icon: Plus,
      destination: { newSceneAt: spotBeside(storyboard, id) },
    },
    ...(canDrawUnwind(storyboard, id)
      ? [
          {
            key: 'exit',
            label: 'Exit (back to an earlier scene)',
            icon: LogOut,
            destination: 'exit' as const,
          },
        ]
      : []),
    ...scenesOf(storyboard).map((scene) => ({
      key: `scene ${scene.id}`,
      label: sceneName(scene),
      icon: Smartphone,
      destination: { scene },
    })),
  ];
  const matches = matcherFor(query);
  const choose = (destination: Destination): void => {
    close();
    afterDialog(() => void offerSegues(source, destination, toWindow(centerOf(visibleRect()))));
  };
  const title = `Where does ${objectName(source)} lead?`;
  return (
    <Dialog title={title} isBare onClose={close}>
      <List className="palette" label={title} shouldFilter={false} loop>
        <div className="palette-field row">
          <List.Input value={query} onValueChange={setQuery} placeholder={title} />
        </div>
        <List.List>
          <List.Empty className="palette-empty muted">No scene matches.</List.Empty>
          {options
            .filter(({ label }) => matches(label.toLowerCase()))
            .slice(0, MAX_LISTED)
            .map(({ key, label, icon: Icon, destination }) => (
              <List.Item
                key={key}
                value={key}
                className="menu-item"
                onSelect={() => choose(destination)}
              >
                <Icon size={15} aria-hidden />
                <span className="truncate">{label}</span>
              </List.Item>
            ))}
        </List.List>
      </List>
    </Dialog>
  );
}

function NameDialog({
  title,
  hint,
  label,
  placeholder,
  button,
  submit,
}: NameRequest): ReactElement {
  const [name, setName] = useState('');
  const onSubmit = (event: FormEvent): void => {
    event.preventDefault();
    if (name.trim() !== '' && submit(name)) close();
  };
  const footer = (
    <Button variant="primary" type="submit" form="connection-name" disabled={name.trim() === ''}>
      {button}
    </Button>
  );
  return (
    <Dialog title={title} onClose={close} footer={footer}>
      <form id="connection-name" className="stack" onSubmit={onSubmit}>
        <p className="muted">{hint}</p>
        <Field label={label}>
          {(id) => (
            <input
              id={id}
              className="input"
              value={name}
              placeholder={placeholder}
              spellCheck={false}
              onChange={(event) => setName(event.target.value)}
            />
          )}
        </Field>
      </form>
    </Dialog>
  );
}
