import { Command as List } from 'cmdk';
import { LogOut, Plus, Smartphone } from 'lucide-react';
import { useState } from 'react';
import type { FormEvent, ReactElement, ReactNode } from 'react';
import { spotBeside } from '../../../src/edit/add-scene';
import { selectorFrom } from '../../../src/edit/segues/exit';
import { canUnwind } from '../../../src/edit/segues/segue-choices';
import { centerOf } from '../../../src/layout/scene-places';
import { sceneName } from '../../../src/storyboard/names';
import { objectName } from '../../../src/storyboard/object-name';
import { scenesOf } from '../../../src/storyboard/scene';
import type { Located } from '../../../src/storyboard/scene';
import { messageOf } from '../../../src/xml/input-error';
import { matcherFor } from '../../commands/search';
import { useStoryboard } from '../../state/document';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field } from '../../ui/fields';
import { toWindow, visibleRect } from '../camera';
import { addUnwind, offerSegues, useSegueDialog } from './segue-menu';
import type { Destination } from './segue-menu';
import '../../commands/Palette.css';

const MAX_LISTED = 100;

export default function SegueDialogs(): ReactNode {
  const open = useSegueDialog((state) => state.open);
  const Shown = open?.dialog === 'destination' ? DestinationDialog : UnwindActionDialog;
  return open && <Shown source={open.source} />;
}

function close(): void {
  useSegueDialog.setState({ open: undefined });
}

/** Draws a segue without a drag. */
function DestinationDialog({ source }: { readonly source: Located }): ReactElement {
  const storyboard = useStoryboard();
  const [query, setQuery] = useState('');
  const id = source.element.attributes.id!;
  const options = [
    {
      key: 'new',
      label: 'A new scene',
      icon: Plus,
      destination: { newSceneAt: spotBeside(storyboard, id) },
    },
    ...(canUnwind(storyboard, id)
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
    // After the dialog has given the focus back, so that the menu can take it.
    setTimeout(() =>
      setTimeout(() => offerSegues(source, destination, toWindow(centerOf(visibleRect())))),
    );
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

function UnwindActionDialog({ source }: { readonly source: Located }): ReactElement {
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    try {
      if (addUnwind(source, selectorFrom(name))) close();
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  const footer = (
    <Button variant="primary" type="submit" form="unwind-action" disabled={name.trim() === ''}>
      Add Unwind
    </Button>
  );
  return (
    <Dialog title="Name the unwind action" onClose={close} footer={footer}>
      <form id="unwind-action" className="stack" onSubmit={submit}>
        <p className="muted">
          The app goes back to the nearest earlier scene whose code has a method of this name.
        </p>
        <Field label="Action">
          {(id) => (
            <input
              id={id}
              className="input"
              value={name}
              placeholder="unwindToList"
              spellCheck={false}
              onChange={(event) => setName(event.target.value)}
            />
          )}
        </Field>
        {problem && <p role="alert">{problem}</p>}
      </form>
    </Dialog>
  );
}
