import type { ReactElement } from 'react';
import {
  sceneLackingNavigation,
  supplyNavigation,
} from '../../../../src/edit/embed/missing-navigation';
import { screenshotOf } from '../../../../src/edit/scenes/screenshots';
import { isController } from '../../../../src/storyboard/locate';
import type { Located } from '../../../../src/storyboard/scene';
import { isLaunchScreen } from '../../../../src/storyboard/storyboard';
import { runCommand } from '../../../host/commands/commands';
import { canAddScenes } from '../../../host/editing/availability';
import { choosePictures } from '../../../host/editing/pictures';
import { addScreenshots } from '../../../host/editing/screenshots';
import { useStoryboard } from '../../../state/document';
import { editStoryboard } from '../../../state/history';
import { Button } from '../../../ui/Button';
import { Section } from '../../../ui/Section';
import { toastError } from '../../../ui/toast';

/** The next step, where someone who does not know Interface Builder would be stuck. */
export function Advice({ object }: { readonly object: Located }): ReactElement | null {
  const storyboard = useStoryboard();
  if (isLaunchScreen(storyboard) && isController(object)) {
    return (
      <Section title="Launch Screen">
        <p className="muted">Choose or drop a picture to show while the app starts.</p>
        <Button
          onClick={() =>
            void choosePictures({ multiple: true }).then(addScreenshots).catch(toastError)
          }
        >
          Choose Picture…
        </Button>
      </Section>
    );
  }
  if (!canAddScenes()) return null;
  const screenshot = screenshotOf(object.scene);
  if (screenshot && (isController(object) || object.element === screenshot)) {
    return (
      <Section title="Screenshot">
        <p className="muted">A hotspot makes a part of the picture lead to another scene.</p>
        <Button onClick={() => void runCommand('draw-hotspot')}>Draw Hotspot</Button>
      </Section>
    );
  }
  const first = sceneLackingNavigation(storyboard, object);
  if (!first) return null;
  const embed = (): boolean =>
    editStoryboard('Embed in Navigation Controller', (current) => supplyNavigation(current, first));
  return (
    <Section title="No Navigation Controller">
      <p className="muted">
        {object.element.tag === 'segue'
          ? 'Without one, the next scene rises from below instead of sliding in.'
          : 'This scene has no bar to show it in.'}
      </p>
      <Button onClick={embed}>Embed in Navigation Controller</Button>
    </Section>
  );
}
